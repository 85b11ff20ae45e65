import { probe } from "@huffpack/core/internal";
import { internal } from "@huffpack/core/zip/node";
import type { FileHandleLike } from "@huffpack/wasm";
import { INFLATE, withWasm } from "@huffpack/wasm/internal";
import type { ZipEntryInfo } from "@huffpack/wasm/zip";
import { backendNamed } from "../../coding/backends.js";
import type { CodingOptions, ReadingOptions } from "../../coding/options.js";
import { Comparison } from "../../files/comparison.js";
import type { Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { PositionedReader } from "../../files/positioned-reader.js";
import { spool } from "../../files/spool.js";
import type { Description } from "../format.js";

export type Entries = Iterable<internal.ChosenEntry>;

/** Only the directory of some 50,000 entries or more takes a read of this size. */
const LARGE_DIRECTORY_BYTES = 4 << 20;

/** V8 lets its heap grow to four times what is in use, which for 200,000 entries is 90 MB more than this does. */
function keepHeapSmall(): void {
  probe(() => (require("node:v8") as typeof import("node:v8")).setFlagsFromString("--heap-growing-percent=20"));
}

function sourceOf(file: Input): FileHandleLike {
  const reader = new PositionedReader(file);
  return {
    stat: async () => file.stats,
    read(buffer, offset, length, position): Promise<{ bytesRead: number }> {
      if (length >= LARGE_DIRECTORY_BYTES) keepHeapSmall();
      return reader.read(buffer, offset, length, position);
    },
  };
}

/**
 * Lends out the entries that the flags choose. `onEntry` sees the others too. An archive's directory is at its end, so
 * a pipe is first copied to a file.
 */
export async function withEntries<Result>(
  input: Input,
  { only = [], encoding, backend, maxOutput }: ReadingOptions,
  use: (entries: Entries) => Promise<Result>,
  onEntry?: (entry: ZipEntryInfo) => void,
): Promise<Result> {
  const matchers = only.length === 0 ? [] : only.map((await import("./globs.js")).matcherOf);
  const unmatched = new Set(only);
  function filter(entry: ZipEntryInfo): boolean {
    onEntry?.(entry);
    const matched = only.filter((_, index) => matchers[index](entry.name));
    for (const pattern of matched) unmatched.delete(pattern);
    return only.length === 0 || matched.length > 0;
  }
  const file = input.isNamedFile ? input : await spool(input);
  try {
    const options = { backend: backendNamed(backend), encoding, maxOutputBytes: maxOutput, filter };
    const entries = await internal.chooseEntries(sourceOf(file), withWasm(INFLATE, options));
    for (const pattern of unmatched) throw new Error(`nothing in it matches --only ${pattern}`);
    const result = await use(entries);
    input.position = file.stats.size;
    return result;
  } finally {
    if (file !== input) file.close();
  }
}

/** Gives the contents of the files, one after another. A test reads the other entries too. */
export function decompress(input: Input, output: Output, options: CodingOptions): Promise<void> {
  return withEntries(input, options, async (entries) => {
    for (const entry of entries) {
      if (entry.info.kind === "file" || options.test) await entry.writeTo((piece) => output.write(piece));
    }
  });
}

export async function describe(input: Input, options: ReadingOptions): Promise<Description> {
  const entries = await withEntries(input, options, async (all) => Array.from(all, ({ info }) => info));
  const originalBytes = entries.reduce((sum, { size }) => sum + size, 0);
  return { compressedBytes: input.position, originalBytes, frames: 1, checksum: "CRC-32", blocks: {}, entries };
}

/** Throws unless an entry decodes to exactly what a regular file holds. */
export async function compareEntry(
  entry: internal.ChosenEntry,
  file: Pick<Input, "name" | "descriptor">,
): Promise<void> {
  const comparison = new Comparison(file);
  await entry.writeTo((piece) => comparison.write(piece));
  comparison.expectEnd();
}
