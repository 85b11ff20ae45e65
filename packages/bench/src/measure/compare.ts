import type { Workload } from "../inputs/workloads.js";
import type { Contender } from "./contender.js";
import { race, type Score } from "./race.js";
import { geometricMean } from "./statistics.js";

export interface Method {
  rounds: number;
  /** The least time that one sample lasts. */
  sampleSeconds: number;
  /** Starts of contenders' names; everyone runs if there are none. */
  only: string[];
  onProgress(activity: string): void;
}

export interface FileScores {
  name: string;
  scores: Score[];
}

export interface Standings {
  /** Geometric means over the files. */
  scores: Score[];
  files?: FileScores[];
}

export function isSelected(name: string, { only }: Method): boolean {
  return only.length === 0 || only.some((prefix) => name.startsWith(prefix));
}

/** Races the selected contenders on each workload in turn. */
export async function compare(contenders: Contender[], workloads: Workload[], method: Method): Promise<Standings> {
  const selected = contenders.filter(({ name }) => isSelected(name, method));
  if (workloads.length === 0 || selected.length === 0) return { scores: [] };

  const files: FileScores[] = [];
  for (const workload of workloads) {
    method.onProgress(`${files.length + 1}/${workloads.length} ${workload.name}`);
    const entries = selected.map(({ name, prepare }) => ({
      name,
      prepare: () => prepare(workload, method.sampleSeconds),
    }));
    files.push({ name: workload.name, scores: await race(entries, method.rounds) });
  }

  return { scores: meanScores(files), files };
}

/** Each contender's geometric means over files on which the same contenders raced. */
export function meanScores(files: FileScores[]): Score[] {
  return (files.at(0)?.scores ?? []).map(({ name }, index) => {
    const mean = (field: Exclude<keyof Score, "name">): number =>
      geometricMean(files.map((file) => file.scores[index][field]));
    return { name, size: mean("size"), compress: mean("compress"), decompress: mean("decompress") };
  });
}

/** Races one contender against itself on several workloads. Each score is named for both. */
export function compareWorkloads(contender: Contender, workloads: Workload[], method: Method): Promise<Score[]> {
  method.onProgress(contender.name);
  const entries = workloads.map((workload) => ({
    name: `${contender.name} ${workload.name}`,
    prepare: () => contender.prepare(workload, method.sampleSeconds),
  }));
  return race(isSelected(contender.name, method) ? entries : [], method.rounds);
}
