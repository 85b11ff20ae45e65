// Bun's and Deno's own node:zlib, each beside huffpack in the same runtime.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { concatenate } from "../inputs/workloads.js";
import type { Contender } from "../measure/contender.js";
import { packagePath } from "../system/package-path.js";
import { type CommandLine, succeeds } from "../system/processes.js";
import { startTrial } from "./native.js";
import { zlibOutput } from "./peers.js";

export const RUNTIMES: Record<string, CommandLine> = {
  Bun: ["bun", "--no-install"],
  Deno: ["deno", "run", "--no-config", "--allow-read"],
};

/** huffpack and then the runtime's zlib, or nobody if the runtime is not installed. */
export function gzipIn(runtime: string, level: number, folder: string): Contender[] {
  const command = RUNTIMES[runtime];
  if (!succeeds([command[0], "--version"])) return [];
  const modules = { wasm: import.meta.resolve("@huffpack/wasm/gzip/node"), zlib: "node:zlib" };
  return Object.entries(modules).map(([family, moduleName]) => ({
    name: `${runtime} ${family} ${level}`,
    async prepare({ pieces }, sampleSeconds) {
      const input = pieces.length === 1 ? pieces[0] : concatenate(pieces);
      const [inputPath, givenPath] = [join(folder, "input"), join(folder, "given")];
      writeFileSync(inputPath, input);
      writeFileSync(givenPath, zlibOutput(level)(input));
      const timer = [packagePath("dist/commands/zlib-timer.js"), moduleName, String(level), inputPath, givenPath];
      const trial = await startTrial([...command, ...timer], [], sampleSeconds);
      // Each file has a new process, whose engine optimises code during the first calls.
      for (let warmUp = 0; warmUp < 4; warmUp++) await trial.sample("compress").then(() => trial.sample("decompress"));
      return { ...trial, inputBytes: input.length };
    },
  }));
}
