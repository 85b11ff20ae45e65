import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { gzip } from "@huffpack/wasm/gzip";
import type { CorpusFile } from "../inputs/corpus.js";
import { kindOf } from "../inputs/kinds.js";
import { WrongOutputError } from "../measure/contender.js";
import { interleavedMedians } from "../measure/race.js";
import { geometricMean } from "../measure/statistics.js";
import { figure } from "../report/figures.js";
import type { Figure } from "../report/report.js";
import { run, succeeds } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";
import type { Suite } from "./suite.js";

type Writer = (input: Uint8Array) => Promise<{ output: Uint8Array; seconds: number }>;

interface Result {
  size: number;
  seconds: number;
}

export const smallestSuite: Suite = {
  summary: "gzip's level 10 against level 9 and zopfli",
  defaultRounds: 1,
  run: ({ corpus, method }) =>
    withScratchFolder(async (folder) => {
      const hasZopfli = succeeds(["zopfli", "-h"]);
      const peers = { "wasm gzip 9": atLevel(9), ...(hasZopfli && { zopfli: zopfliIn(folder) }) };
      const figures: Figure[] = [];
      for (const kind of ["text", "binaries"]) {
        const results: Result[][] = [];
        for (const file of corpus.files.filter((each) => kindOf(each) === kind)) {
          method.onProgress(file.name);
          results.push(await raceWriters([atLevel(10), ...Object.values(peers)], file, method.rounds));
        }
        if (results.length === 0) continue;
        for (const [index, name] of Object.keys(peers).entries()) {
          const share = (field: keyof Result): number =>
            geometricMean(results.map(([ours, ...theirs]) => ours[field] / theirs[index][field]));
          const title = `${kind}: wasm gzip 10 against ${name}`;
          figures.push(figure(`${title}: size`, 100 * share("size"), "%"));
          figures.push(figure(`${title}: compress`, 1 / share("seconds"), "x"));
        }
      }
      return { comparisons: [], figures, notes: hasZopfli ? [] : ["Skipped zopfli: it is not installed."] };
    }),
};

function atLevel(level: number): Writer {
  return async (input) => {
    const startMs = performance.now();
    return { output: gzip(input, { level }), seconds: (performance.now() - startMs) / 1000 };
  };
}

function zopfliIn(folder: string): Writer {
  const [inputPath, outputPath] = [join(folder, "input"), join(folder, "output")];
  return async (input) => {
    writeFileSync(inputPath, input);
    const seconds = await run(["zopfli", "-c", inputPath], outputPath);
    return { output: readFileSync(outputPath), seconds };
  };
}

async function raceWriters(writers: Writer[], { name, bytes }: CorpusFile, rounds: number): Promise<Result[]> {
  const sizes: number[] = [];
  const tasks = writers.map((write, index) => async (): Promise<number> => {
    const { output, seconds } = await write(bytes);
    if (!gunzipSync(output).equals(bytes)) throw new WrongOutputError("a gzip writer", name);
    sizes[index] = output.length;
    return seconds;
  });
  return (await interleavedMedians(tasks, rounds)).map((seconds, index) => ({ size: sizes[index], seconds }));
}
