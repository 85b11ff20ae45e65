// Zstandard data past each limit in docs/limits.md.
import { expect, test } from "vitest";
import { frameOf, rawBlock, runBlock, skippableFrame } from "../../../tests/codec/fuzz/writer/zstd.js";
import { call, command, expectRefusal, times } from "./capped.js";
import { file, list, MIB } from "./support.js";

const READERS = {
  zstdDecompress: call('zstdDecompress(fs.readFileSync("x.zst"), options);'),
  zstdDecompressStream: call(
    'for await (const _ of new Blob([fs.readFileSync("x.zst")]).stream().pipeThrough(zstdDecompressStream(options)));',
  ),
  createZstdDecompress: call(
    'for await (const _ of fs.createReadStream("x.zst").pipe(createZstdDecompress(options)));',
  ),
  "-t": command("-t", "x.zst"),
  "-d": command("-d", "x.zst"),
};
const ALL = Object.keys(READERS);

const runs = (mebibytes) => times(8 * mebibytes, () => runBlock(1, MIB / 8));
const little = [rawBlock([1, 2, 3])];

test.for([
  {
    title: "a window of 144 MiB",
    bytes: () => frameOf(runs(9000), { windowLog: 27, eighths: 1 }),
    cause: /window of 150994944 bytes/,
  },
  {
    title: "a window of 2 TiB",
    bytes: () => frameOf(runs(9000), { windowLog: 41 }),
    cause: /window of 2199023255552 bytes/,
  },
  {
    title: "a single segment of 1 GB",
    bytes: () => frameOf(little, { size: 1e9 }),
    cause: /window of 1000000000 bytes/,
  },
  {
    title: "a bomb over the given limit",
    bytes: () => frameOf(runs(9000)),
    limit: 5e6,
    cause: /limit of 5000000 bytes/,
  },
  {
    title: "the same under the largest window",
    bytes: () => frameOf(runs(9000), { windowLog: 27 }),
    limit: 5e6,
    cause: /limit of 5000000 bytes/,
  },
  {
    title: "many frames that together pass the given limit",
    bytes: (frame = frameOf(runs(1), { windowLog: 20, size: MIB })) => Buffer.concat(times(9000, () => frame)),
    limit: 5e6,
    cause: /limit of 5000000 bytes/,
  },
  {
    title: "a stated size over the default limit",
    bytes: () => frameOf(runs(2049), { windowLog: 20, size: 2049 * MIB }),
    cause: /limit of 2147483648 bytes/,
    readers: ["zstdDecompress"],
  },
  {
    title: "a bomb that states 2 MB",
    bytes: () => frameOf(runs(9000), { windowLog: 20, size: 2e6 }),
    cause: /size that it states/,
  },
  {
    title: "a size of 2 GB that is not there",
    bytes: () => frameOf([...runs(1), ...little], { windowLog: 27, size: 2e9 }),
    cause: /size that it states/,
  },
  {
    title: "a size over 2^53",
    bytes: () => frameOf(little, { windowLog: 20, size: 2 ** 60 }),
    cause: /size that it states|limit of/,
  },
  { title: "a block of 2 MB", bytes: () => frameOf([runBlock(1, 2e6)], { windowLog: 27 }), cause: /block/ },
  {
    title: "a skippable frame of 4 GB that is not there",
    bytes: () => skippableFrame([1]).fill(255, 4, 8),
    cause: /unexpected end/,
  },
  {
    title: "a dictionary that is not given",
    bytes: () => frameOf(runs(9000), { windowLog: 20, dictionaryId: 7 }),
    cause: /needs a dictionary/,
  },
])("refuses $title", ({ bytes, limit, cause, readers = ALL }) => {
  file("x.zst", bytes());
  for (const name of readers) {
    expectRefusal(READERS[name](limit), cause, name);
    expect(list(), name).toEqual(["x.zst"]);
  }
});

test("frames that each claim the largest window take no time or memory for it", () => {
  const frame = frameOf([...little, ...little], { windowLog: 27 });
  file("x.zst", Buffer.concat(times(20_000, () => frame)));
  for (const name of ALL) expect(READERS[name](), name).toMatchObject({ status: 0, stderr: "" });
});

test("the caps do stop a reader that has no cause to refuse", () => {
  file("x.zst", frameOf(runs(900), { windowLog: 20, size: 900 * MIB }));
  expectRefusal(READERS.zstdDecompress(), /no memory/);
  expectRefusal(READERS["-d"](), /file too large/);
});
