import { DIRECTIONS, type Direction } from "../measure/contender.js";
import type { Score } from "../measure/race.js";

export type Unit = "x" | "%" | "points" | "bytes" | "KB" | "MB" | "ms" | "s" | "per second";
export type Relation = "at least" | "over" | "at most" | "under";

export interface Goal {
  relation: Relation;
  value: number;
  unit: Unit;
}

export interface Target {
  measure: string;
  goal: Goal;
  /** Null where something that the measure needs was skipped. */
  measured: number | null;
  verdict: "met" | "missed" | "not run";
}

const HOLDS: Record<Relation, (measured: number, goal: number) => boolean> = {
  "at least": (measured, goal) => measured >= goal,
  over: (measured, goal) => measured > goal,
  "at most": (measured, goal) => measured <= goal,
  under: (measured, goal) => measured < goal,
};

export function goal(relation: Relation, value: number, unit: Unit = "x"): Goal {
  return { relation, value, unit };
}

export function target(measure: string, goal: Goal, measured: number | undefined): Target {
  if (measured === undefined) return { measure, goal, measured: null, verdict: "not run" };
  return { measure, goal, measured, verdict: HOLDS[goal.relation](measured, goal.value) ? "met" : "missed" };
}

export function findScore(scores: Score[], name: string): Score | undefined {
  return scores.find((score) => score.name === name);
}

export function sizePercent(scores: Score[], name: string): number | undefined {
  const score = findScore(scores, name);
  return score && score.size * 100;
}

/** Targets for one contender's size and speeds as multiples of another's. */
export function ratioTargets(
  scores: Score[],
  subjectName: string,
  baselineName: string,
  goals: Partial<Record<Direction | "size", Goal>>,
): Target[] {
  const subject = findScore(scores, subjectName);
  const baseline = findScore(scores, baselineName);
  return (["size", ...DIRECTIONS] as const).flatMap((field) => {
    const fieldGoal = goals[field];
    const ratio = subject && baseline && subject[field] / baseline[field];
    return fieldGoal ? [target(`${subjectName} against ${baselineName}: ${field}`, fieldGoal, ratio)] : [];
  });
}

export function speedsAtLeast(compress: number, decompress: number): Record<Direction, Goal> {
  return { compress: goal("at least", compress), decompress: goal("at least", decompress) };
}

/** Says in each target's name what it was measured on. */
export function measuredOn(input: string, targets: Target[]): Target[] {
  return targets.map((result) => ({ ...result, measure: `on ${input}, ${result.measure}` }));
}
