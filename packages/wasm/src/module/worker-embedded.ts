import { WORKER_CODE } from "../../generated/worker-code.js";

/** The script of the pool's workers, or `undefined` in a build for a runtime that has none. */
export function workerCode(): string | undefined {
  return WORKER_CODE;
}
