// How many threads to use. Node reports the host's cores, but a container may grant far less processor time or
// memory, and V8 aborts the whole process if a new thread finds no address space. Linux states all those limits in
// files; on other systems the files are missing, and only the cores and the memory count.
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
  const wanted = asked || Math.min(workload.defaultThreads, usableCores(), threadsInMemory(workload));
  return Math.max(1, Math.min(wanted, 1 + workersInAddressSpace(usesWasm)));
}

function usableCores(): number {
  const quotas = controlGroups("cpu").map((folder) => {
    const version1 = (): string => `${textOf(`${folder}/cpu.cfs_quota_us`)} ${textOf(`${folder}/cpu.cfs_period_us`)}`;
    const [quota, period] = (textOf(`${folder}/cpu.max`) || version1()).split(" ");
    return limitOf(Number(quota) / Number(period));
  });
  return Math.min(availableParallelism(), Math.ceil(Math.min(...quotas)));
}

function threadsInMemory({ jobBytes }: Workload): number {
  const limits = controlGroups("memory").flatMap((folder) =>
    ["memory.max", "memory.high", "memory.limit_in_bytes"].map((name) => limitOf(Number(textOf(`${folder}/${name}`)))),
  );
  const usableBytes = USABLE_SHARE_OF_MEMORY * Math.min(limitOf(totalmem()), ...limits);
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

/** The folders of this process's control group and of all above it, in both versions. Each can set a limit. */
function controlGroups(controller: string): string[] {
  return [...textOf("/proc/self/cgroup").matchAll(/^\d+:([^:]*):(.*)$/gm)].flatMap(([, controllers, group]) => {
    const isVersion2 = controllers === "";
    if (!isVersion2 && !controllers.split(",").includes(controller)) return [];
    const root = isVersion2 ? "/sys/fs/cgroup" : `/sys/fs/cgroup/${controller}`;
    const steps = [root, ...group.split("/").filter((step) => step !== "")];
    return steps.map((_, index) => steps.slice(0, index + 1).join("/"));
  });
}

/** A missing file, "max" and -1 all mean that there is no limit. */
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
