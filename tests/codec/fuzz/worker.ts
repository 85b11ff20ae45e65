import { setImmediate } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { hasPython, PythonZip } from "./python-zip.js";
import { runRound } from "./rounds.js";

const { firstSeed, seedStep, cases, currentSeed } = workerData;

// Most cases throw four errors, and stack traces would be most of their cost. A replay of one round keeps them.
if (cases > 1) Error.stackTraceLimit = 0;

const tally = {};
const python = hasPython() ? new PythonZip() : undefined;
for (let seed = firstSeed, done = 0; done < cases; seed += seedStep) {
  Atomics.store(currentSeed, 0, seed);
  done += await runRound(seed, tally, python);
  if (python?.isFull) await python.compare();
  // node:zlib holds on to each failed call until the next tick.
  await setImmediate();
}
await python?.compare();
parentPort?.postMessage({ tally, python: python?.counts });
