import type { BigIntStats } from "node:fs";
import { saveTable, trainTable } from "@huffpack/wasm";
import { Input } from "../files/input.js";
import { writeOutput } from "../files/open-output.js";

export interface TrainOptions {
  output: string;
  force?: boolean;
}

/** One unreadable sample fails the whole run: a table from part of the samples is not the one asked for. */
export async function runTrain(paths: string[], { output: target, force = false }: TrainOptions): Promise<void> {
  const sources: BigIntStats[] = [];
  function* samples(): Generator<Uint8Array> {
    for (const path of paths) {
      const input = new Input(path);
      sources.push(input.identity);
      try {
        yield* input.blockingChunks();
      } finally {
        input.close();
      }
    }
  }
  const table = saveTable(trainTable(samples()));
  await writeOutput(target, table, { sources, force, isChosen: true, isBinary: true });
}
