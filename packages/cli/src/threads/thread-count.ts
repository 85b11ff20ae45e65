// How many threads to use. Node knows the cores and the memory that a container grants. But V8 also aborts the whole
// process if a new thread finds no address space, and only Linux states that limit, in a file.
import { readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";

const MIB = 1 << 20;
const UNLIMITED = Number.POSITIVE_INFINITY;

// Resident memory, measured on Node 20 and rounded up.
const PROCESS_BYTES = 48 * MIB;
const THREAD_BYTES = 10 * MIB;
/** A thread has four jobs with an input and an output each, and its backend's tables for one of them. */
const JOB_COPIES_PER_THREAD = 14;
/** The rest is left to the page cache and to whatever else is in the pipeline. */
const USABLE_SHARE_OF_MEMORY = 0.75;

/** A thread's stack, heap, code, malloc arena and jobs. As much again is kept free for the main thread to grow. */
const THREAD_ADDRESS_BYTES = 256 * MIB;
/** V8 surrounds each WebAssembly memory with this much unused address space. */
const WASM_ADDRESS_BYTES = 10 * 1024 * MIB;

// The caps on the default count. Each thread costs memory, and quick work soon waits for the one that reads and writes.
export const THREADS_FOR_QUICK_WORK = 6;
export const THREADS_FOR_MATCH_SEARCH = 12;

export interface Workload {
  /** The most threads to use unless the user asks for more. */
  readonly defaultThreads: number;
  /** The most uncompressed data that one job holds. */
  readonly jobBytes: number;
}

/** The number of threads, the main one included. `asked` is the value of `-T`, where 0 leaves the choice to us. */
export function threadCount(asked: number, workload: Workload, usesWasm: boolean): number {
  const wanted = asked || Math.min(workload.defaultThreads, availableParallelism(), threadsInMemory(workload));
  return Math.max(1, Math.min(wanted, 1 + workersInAddressSpace(usesWasm)));
}

function threadsInMemory({ jobBytes }: Workload): number {
  const usableBytes = USABLE_SHARE_OF_MEMORY * Math.min(limitOf(totalmem()), limitOf(process.constrainedMemory() ?? 0));
  return Math.floor((usableBytes - PROCESS_BYTES) / (THREAD_BYTES + JOB_COPIES_PER_THREAD * jobBytes));
}

/** Heeds `ulimit -v` and `ulimit -d`. */
function workersInAddressSpace(usesWasm: boolean): number {
  const [limits, status] = [textOf("/proc/self/limits"), textOf("/proc/self/status")];
  function workersWithin(limit: RegExp, usedKibibytes: RegExp, workerBytes: number): number {
    const freeBytes = limitOf(Number(limit.exec(limits)?.[1])) - 1024 * Number(usedKibibytes.exec(status)?.[1] ?? 0);
    return Math.floor((freeBytes - THREAD_ADDRESS_BYTES) / workerBytes);
  }
  return Math.min(
    workersWithin(
      /^Max address space +(\d+)/m,
      /^VmSize:\s+(\d+)/m,
      THREAD_ADDRESS_BYTES + (usesWasm ? WASM_ADDRESS_BYTES : 0),
    ),
    workersWithin(/^Max data size +(\d+)/m, /^VmData:\s+(\d+)/m, THREAD_ADDRESS_BYTES),
  );
}

/** A missing file, "unlimited" and 0 all mean that there is no limit. */
function limitOf(value: number): number {
  return value > 0 ? value : UNLIMITED;
}

function textOf(path: string): string {
  try {
    return readFileSync(path, "utf8").trim();
  } catch {
    return "";
  }
}
