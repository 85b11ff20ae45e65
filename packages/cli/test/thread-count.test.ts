import { expect, test, vi } from "vitest";
import { threadCount } from "../src/threads/thread-count.js";

const machine = vi.hoisted(() => ({ files: {} }));
vi.mock("node:os", () => ({ availableParallelism: () => machine.cores, totalmem: () => 2 ** 38 }));
vi.mock("node:fs", () => ({
  readFileSync(path) {
    if (!(path in machine.files)) throw new Error("no such file");
    return `${machine.files[path]}\n`;
  },
}));

const MIB = 1 << 20;
const workload = { defaultThreads: 6, jobBytes: MIB };

const addressSpace = (mebibytes) => ({
  "/proc/self/limits": `Max data size  unlimited  unlimited  bytes\nMax address space  ${mebibytes * MIB}  unlimited  bytes`,
  "/proc/self/status": `VmSize:\t ${1024 * 1024} kB`,
});

function limit({ files = {}, mebibytes = 0, cores = 64 }) {
  Object.assign(machine, { files, cores });
  vi.spyOn(process, "constrainedMemory").mockReturnValue(mebibytes * MIB);
}

test.each([
  ["no limits", {}, 6],
  ["two cores", { cores: 2 }, 2],
  ["128 MiB", { mebibytes: 128 }, 2],
  ["64 MiB", { mebibytes: 64 }, 1],
  ["2 GiB of address space", { files: addressSpace(2048) }, 4],
])("a machine with %s", (_, limits, expected) => {
  limit(limits);
  expect(threadCount(0, workload, false)).toBe(expected);
});

test("larger jobs leave room for fewer threads", () => {
  limit({ mebibytes: 256 });
  expect([MIB, 4 * MIB].map((jobBytes) => threadCount(0, { defaultThreads: 12, jobBytes }, false))).toEqual([6, 2]);
});

test("a count that was asked for yields only to the address space", () => {
  limit({ cores: 1, mebibytes: 64 });
  expect(threadCount(40, workload, true)).toBe(40);
  limit({ files: addressSpace(16384) });
  expect([threadCount(40, workload, false), threadCount(40, workload, true)]).toEqual([40, 2]);
});
