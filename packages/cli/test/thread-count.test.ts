import { expect, test, vi } from "vitest";
import { threadCount } from "../src/threads/thread-count.js";

const machine = vi.hoisted(() => ({ files: {} }));
vi.mock("node:os", () => ({ availableParallelism: () => 64, totalmem: () => 2 ** 38 }));
vi.mock("node:fs", () => ({
  readFileSync(path) {
    if (!(path in machine.files)) throw new Error("no such file");
    return `${machine.files[path]}\n`;
  },
}));

const MIB = 1 << 20;
const workload = { defaultThreads: 6, jobBytes: MIB };

function inGroup(membership, files) {
  const entries = Object.entries(files).map(([name, text]) => [`/sys/fs/cgroup/${name}`, text]);
  return { "/proc/self/cgroup": membership, ...Object.fromEntries(entries) };
}
const version2 = (files) => inGroup("0::/pod/box", files);
const version1 = (files) => inGroup("4:memory:/docker/abc\n2:cpu,cpuacct:/docker/abc\n0::/", files);
const addressSpace = (mebibytes) => ({
  "/proc/self/limits": `Max data size  unlimited  unlimited  bytes\nMax address space  ${mebibytes * MIB}  unlimited  bytes`,
  "/proc/self/status": `VmSize:\t ${1024 * 1024} kB`,
});

test.each([
  ["no limits to read", {}, 6],
  ["limits of max", version2({ "pod/box/cpu.max": "max 100000", "pod/box/memory.max": "max" }), 6],
  ["a quota of 1.5 cores", version2({ "pod/box/cpu.max": "150000 100000" }), 2],
  ["a tighter quota above", version2({ "pod/box/cpu.max": "400000 100000", "pod/cpu.max": "300000 100000" }), 3],
  ["a quota in version 1", version1({ "cpu/cpu.cfs_quota_us": 50000, "cpu/cpu.cfs_period_us": 100000 }), 1],
  ["no quota in version 1", version1({ "cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000 }), 6],
  ["128 MiB", version2({ "memory.max": 128 * MIB }), 2],
  ["64 MiB in version 1", version1({ "memory/docker/abc/memory.limit_in_bytes": 64 * MIB }), 1],
  ["2 GiB of address space", addressSpace(2048), 4],
])("64 cores with %s", (_, files, expected) => {
  machine.files = files;
  expect(threadCount(0, workload, false)).toBe(expected);
});

test("larger jobs leave room for fewer threads", () => {
  machine.files = version2({ "memory.max": 256 * MIB });
  expect([MIB, 4 * MIB].map((jobBytes) => threadCount(0, { defaultThreads: 12, jobBytes }, false))).toEqual([6, 2]);
});

test("a count that was asked for yields only to the address space", () => {
  machine.files = version2({ "cpu.max": "100000 100000", "memory.max": 64 * MIB });
  expect(threadCount(40, workload, true)).toBe(40);
  machine.files = addressSpace(16384);
  expect([threadCount(40, workload, false), threadCount(40, workload, true)]).toEqual([40, 2]);
});
