import { DIRECTIONS, type Entry, type Trial } from "./contender.js";
import { untilIdle } from "./garbage.js";
import { median } from "./statistics.js";

export const BYTES_PER_MB = 1e6;

export interface Score {
  name: string;
  /** Compressed bytes per input byte. */
  size: number;
  /** MB of uncompressed data per second, in either direction. */
  compress: number;
  decompress: number;
}

/**
 * Samples every task once per round and returns each one's samples. Each round starts with a different task, so a
 * machine whose speed drifts treats all of them alike.
 */
export async function interleavedSamples<Sample>(
  tasks: (() => Promise<Sample>)[],
  rounds: number,
): Promise<Sample[][]> {
  const samples = tasks.map((): Sample[] => []);
  const stride = Math.max(1, Math.floor(tasks.length / rounds));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < tasks.length; turn++) {
      const index = (round * stride + turn) % tasks.length;
      await untilIdle();
      samples[index].push(await tasks[index]());
    }
  }
  return samples;
}

export async function interleavedMedians(tasks: (() => Promise<number>)[], rounds: number): Promise<number[]> {
  return (await interleavedSamples(tasks, rounds)).map(median);
}

/** Times the entries against each other in both directions. */
export async function race(entries: Entry[], rounds: number): Promise<Score[]> {
  const trials: Trial[] = [];
  for (const entry of entries) trials.push(await entry.prepare());

  const tasks = DIRECTIONS.flatMap((direction) => trials.map((trial) => () => trial.sample(direction)));
  const seconds = await interleavedMedians(tasks, rounds);
  for (const trial of trials) await trial.finish();

  return trials.map(({ inputBytes, compressedBytes }, index) => ({
    name: entries[index].name,
    size: compressedBytes / inputBytes,
    compress: inputBytes / BYTES_PER_MB / seconds[index],
    decompress: inputBytes / BYTES_PER_MB / seconds[trials.length + index],
  }));
}
