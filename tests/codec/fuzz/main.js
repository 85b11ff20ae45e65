// pnpm fuzz [--cases N] [--seed S]: runs whole rounds on every core, from seed S up, until N cases are done.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { build } from "rolldown";
import { fromSource } from "../../../scripts/from-source.js";

/** A round that lasts this long counts as a hang. */
const HANG_SECONDS = 120;

function readOptions() {
  const { values } = parseArgs({
    options: { cases: { type: "string", default: "10000000" }, seed: { type: "string", default: "1" } },
  });
  for (const [name, text] of Object.entries(values)) {
    if (!/^[1-9]\d*$/.test(text) || text >= 2 ** 32) throw new Error(`--${name} must be from 1 to ${2 ** 32 - 1}`);
  }
  return { cases: Number(values.cases), seed: Number(values.seed) };
}

/** Node 20 cannot run TypeScript. The bundle holds the product too, so a rebuild does not disturb a long run. */
async function bundleWorker() {
  const folder = mkdtempSync(join(tmpdir(), "huffpack-fuzz-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  process.on("SIGINT", () => process.exit(130));
  const file = join(folder, "worker.mjs");
  const input = fileURLToPath(new URL("worker.ts", import.meta.url));
  await build({ input, platform: "node", ...fromSource({ hasWasm: true }), output: { file } });
  return file;
}

function runWorker(file, share) {
  const currentSeed = new Uint32Array(new SharedArrayBuffer(4));
  return new Promise((resolve, reject) => {
    let seedBefore;
    const watchdog = setInterval(() => {
      const seed = Atomics.load(currentSeed, 0);
      if (seed === seedBefore) reject(new Error(`A round hangs.\nReplay it with: pnpm fuzz --seed ${seed} --cases 1`));
      seedBefore = seed;
    }, 1000 * HANG_SECONDS);
    new Worker(file, { workerData: { ...share, currentSeed } })
      .on("message", resolve)
      .on("error", reject)
      .on("exit", () => clearInterval(watchdog));
  });
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function report(results, seconds) {
  const sums = {};
  for (const [target, counts] of results.flatMap(({ tally }) => Object.entries(tally))) {
    sums[target] ??= {};
    for (const [outcome, count] of Object.entries(counts)) sums[target][outcome] = (sums[target][outcome] ?? 0) + count;
  }
  const total = sum(Object.values(sums).flatMap(Object.values));
  for (const [target, counts] of Object.entries(sums).sort()) {
    const cases = sum(Object.values(counts));
    const outcomes = Object.entries(counts)
      .sort((a, b) => b[1] - a[1])
      .map(([outcome, count]) => `${count} ${outcome}`);
    console.log(`${target}: ${cases} cases (${((100 * cases) / total).toFixed(1)}%): ${outcomes.join(", ")}`);
  }
  const ofPython = (name) => sum(results.map(({ python }) => python?.[name] ?? 0));
  console.log(
    results.some(({ python }) => python)
      ? `Python's zipfile: ${ofPython("compared")} archives compared, of which both accepted ${ofPython("bothAccepted")}`
      : "Python's zipfile: skipped, because python3 is not installed",
  );
  if (spawnSync("zstd", ["--version"]).status !== 0)
    console.log("zstd's opinion: skipped, because zstd is not installed");
  console.log(`${total} cases in ${seconds.toFixed(0)} s, no findings`);
}

try {
  const { cases, seed } = readOptions();
  const file = await bundleWorker();
  const threads = Math.min(cases, availableParallelism());
  const start = performance.now();
  const results = await Promise.all(
    Array.from({ length: threads }, (_, thread) =>
      runWorker(file, { firstSeed: seed + thread, seedStep: threads, cases: Math.ceil(cases / threads) }),
    ),
  );
  report(results, (performance.now() - start) / 1000);
} catch (error) {
  console.error(error.message);
  if (error.cause?.stack?.includes("\n")) console.error(error.cause.stack);
  process.exit(1);
}
