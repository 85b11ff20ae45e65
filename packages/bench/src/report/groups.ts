// Means for each kind of file, from one race over all the files.
import type { CorpusFile } from "../inputs/corpus.js";
import { type Kind, kindOf } from "../inputs/kinds.js";
import { meanScores, type Standings } from "../measure/compare.js";
import type { Score } from "../measure/race.js";
import type { Comparison } from "./report.js";

export type Group = Kind | "text and binaries";

const GROUPS: [Group, title: string, Kind[]][] = [
  ["text", "Text", ["text"]],
  ["binaries", "Binaries without JPEG", ["binaries"]],
  ["text and binaries", "Text and binaries without JPEG", ["text", "binaries"]],
  ["JPEG", "JPEG", ["JPEG"]],
  ["numbers", "Numbers", ["numbers"]],
];

export interface GroupedStandings {
  /** Empty for a group without files. */
  means: Record<Group, Score[]>;
  /** All files first, and then each group. */
  comparisons: Comparison[];
}

export function byGroup(standings: Standings, corpusFiles: CorpusFile[], baselines: string[]): GroupedStandings {
  const kinds = new Map(corpusFiles.map((file) => [file.name, kindOf(file)]));
  const means = {} as GroupedStandings["means"];
  const comparisons: Comparison[] = [{ title: "All files, geometric mean", baselines, ...standings }];
  for (const [group, title, groupKinds] of GROUPS) {
    const files = (standings.files ?? []).filter(({ name }) => groupKinds.some((kind) => kind === kinds.get(name)));
    means[group] = meanScores(files);
    comparisons.push({ title: `${title}, geometric mean of ${files.length}`, baselines, scores: means[group] });
  }
  return { means, comparisons };
}
