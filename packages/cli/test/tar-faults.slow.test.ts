import { gzip } from "@huffpack/wasm/gzip";
import { tar } from "@huffpack/wasm/tar";
import { zstdCompress } from "@huffpack/wasm/zstd";
import { describe } from "vitest";
import { LONG_AGO, OLD_TREE, TREE, testFaults } from "./faults.js";

const LINKED_TREE = [...TREE, { name: "top/twin", kind: "hardlink", data: "top/a" }];
const PLAIN = { name: "x.tar", data: tar(LINKED_TREE, { mtime: LONG_AGO + 60 }) };
const GZIPPED = { name: "x.tgz", data: gzip(PLAIN.data, { level: 1 }) };
const IN_ZSTD = { name: "x.tar.zst", data: zstdCompress(PLAIN.data) };
const OLD_ARCHIVE = { name: "top.tgz", data: "old", mode: 0o600 };

const SCENARIOS = [
  { words: "-n top -o top.tar --rm", given: LINKED_TREE },
  { words: "-1n top -o top.tar.zst -T1", given: LINKED_TREE },
  { words: "-1n top -o top.tgz -T2 -f --rm", given: [...LINKED_TREE, OLD_ARCHIVE] },
  { words: "-x x.tgz -o new/out", given: [GZIPPED] },
  { words: "-x x.tar --rm", given: [PLAIN] },
  { words: "-x x.tar.zst -f", given: [IN_ZSTD, ...OLD_TREE] },
  { words: "-x x.tgz --rm -f", given: [GZIPPED, ...OLD_TREE] },
  { words: "-x -o out", given: [GZIPPED], input: "x.tgz" },
  { call: 'tarFolder("top", "top.tgz", { signal, level: 1, times: false })', given: [...LINKED_TREE, OLD_ARCHIVE] },
  { call: 'extractTar("x.tgz", "new/out", { signal })', given: [GZIPPED] },
  { call: 'extractTar("x.tar", ".", { signal, overwrite: true })', given: [PLAIN, ...OLD_TREE] },
];

for (const scenario of SCENARIOS)
  describe(scenario.words ?? scenario.call, () =>
    testFaults({ ...scenario, extractsHardLink: !scenario.given.includes(TREE[0]) }),
  );
