// Builds a report's ratios and figures from scores.
import type { Standings } from "../measure/compare.js";
import { DIRECTIONS, type Direction } from "../measure/contender.js";
import { BYTES_PER_MB, type Score } from "../measure/race.js";
import type { Figure, Ratio, Unit } from "./report.js";

export function figure(measure: string, value: number | undefined, unit: Unit): Figure {
  return { measure, value: value ?? null, unit };
}

export function megabytes(bytes: number): string {
  return `${bytes / BYTES_PER_MB} MB`;
}

export function eachWay(measure: string, unit: Unit, measured: (direction: Direction) => number | undefined): Figure[] {
  return DIRECTIONS.map((direction) => figure(`${measure}: ${direction}`, measured(direction), unit));
}

export function findScore(scores: Score[], name: string): Score | undefined {
  return scores.find((score) => score.name === name);
}

export function sizePercent(scores: Score[], name: string): number | undefined {
  const score = findScore(scores, name);
  return score && score.size * 100;
}

/** One contender against another. `input` says what the scores were measured on. */
export function ratio(input: string, scores: Score[], subject: string, against: string): Ratio {
  const [ours, theirs] = [findScore(scores, subject), findScore(scores, against)];
  const of = (field: Exclude<keyof Score, "name">): number | null =>
    ours && theirs ? ours[field] / theirs[field] : null;
  return { input, subject, against, size: of("size"), compress: of("compress"), decompress: of("decompress") };
}

/** The same ratio on each file, and then on their mean. */
export function ratiosByFile({ scores, files = [] }: Standings, subject: string, against: string): Ratio[] {
  return [...files, { name: "geometric mean", scores }].map((file) => ratio(file.name, file.scores, subject, against));
}
