import { setImmediate } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { runRound } from "./rounds.js";

const { firstSeed, seedStep, cases, currentSeed } = workerData;

// Most cases throw four errors, and stack traces would be most of their cost. A replay of one round keeps them.
if (cases > 1) Error.stackTraceLimit = 0;

const tally = {};
for (let seed = firstSeed, done = 0; done < cases; seed += seedStep) {
  Atomics.store(currentSeed, 0, seed);
  done += await runRound(seed, tally);
  // node:zlib holds on to each failed call until the next tick.
  await setImmediate();
}
parentPort?.postMessage(tally);
