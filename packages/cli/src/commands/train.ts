import type { BigIntStats } from "node:fs";
import { saveTable, trainTable } from "@huffpack/wasm";
import { isTerminal, STDOUT } from "../files/descriptors.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { openOutput } from "../files/open-output.js";

export interface TrainOptions {
  output: string;
  force?: boolean;
}

/** One unreadable sample fails the whole run: a table from part of the samples is not the one asked for. */
export async function runTrain(paths: string[], { output: target, force = false }: TrainOptions): Promise<void> {
  if (target === STANDARD_STREAM && !force && isTerminal(STDOUT))
    throw new Error("a table is not written to a terminal without -f");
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

  const output = openOutput(target, { sources, force, isChosen: true });
  try {
    output.write(table);
    output.finish({ sync: false });
    output.publish({ sync: false });
  } finally {
    output.close();
  }
}
