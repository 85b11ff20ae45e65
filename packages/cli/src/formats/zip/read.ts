import { probe } from "@huffpack/core/internal";
import { internal } from "@huffpack/core/zip/node";
import type { FileHandleLike } from "@huffpack/wasm";
import { INFLATE, withWasm } from "@huffpack/wasm/internal";
import { patternsOf } from "#core/archive/disk/patterns.js";
import { backendNamed } from "../../coding/backends.js";
import type { CodingOptions, ReadingOptions } from "../../coding/options.js";
import { Comparison } from "../../files/comparison.js";
import type { Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { PositionedReader } from "../../files/positioned-reader.js";
import { spool } from "../../files/spool.js";
import { someOf, warn } from "../../terminal/notices.js";
import type { Description, ListedEntry } from "../format.js";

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

export interface ChosenEntries extends internal.Choice {
  /** Whether the flags have left any entry out. */
  readonly isPartial: boolean;
}

interface Purpose {
  /** Sees every entry, chosen or not. */
  onEntry?(entry: internal.ChosenEntry): void;
  readonly isListing?: boolean;
}

/** Lends out the entries that the flags choose. An archive's directory is at its end, so a pipe is first copied to a file. */
export async function withEntries<Result>(
  input: Input,
  options: ReadingOptions,
  use: (chosen: ChosenEntries) => Promise<Result>,
  { onEntry, isListing }: Purpose = {},
): Promise<Result> {
  const { encoding, backend, maxOutput } = options;
  const [only, exclude] = [patternsOf(options.only), patternsOf(options.exclude)];
  let isPartial = false;
  function isWanted(entry: internal.ChosenEntry): boolean {
    onEntry?.(entry);
    const [isPicked, isExcluded] = [only?.matches(entry.info.name) ?? true, exclude?.matches(entry.info.name)];
    isPartial ||= !isPicked || isExcluded === true;
    return isPicked && !isExcluded;
  }
  const file = input.isNamedFile ? input : await spool(input);
  try {
    const reading = withWasm(INFLATE, { backend: backendNamed(backend), encoding, maxOutputBytes: maxOutput });
    const choice = await internal.chooseEntries(
      sourceOf(file),
      internal.readSettings(reading, Infinity),
      isWanted,
      isListing,
    );
    for (const pattern of only?.unmatched ?? []) throw new Error(`nothing in it matches --only ${pattern}`);
    const result = await use({ ...choice, isPartial });
    for (const pattern of exclude?.unmatched ?? []) warn(options, input.name, `--exclude ${pattern} matches nothing`);
    if (choice.contestedNames.length > 0)
      warn(
        options,
        input.name,
        `${someOf(choice.contestedNames, "stands", "stand")} in it twice or more, with different contents; the last copy counts`,
      );
    input.position = file.stats.size;
    return result;
  } finally {
    if (file !== input) file.close();
  }
}

export function warnOfGuessedNames(input: Input, options: ReadingOptions): void {
  warn(options, input.name, "names that are not UTF-8 were read as code page 437; give --encoding for another");
}

/** Gives the contents of the files, one after another. A test reads all entries, and refuses what extracting would. */
export function decompress(input: Input, output: Output, options: CodingOptions): Promise<void> {
  return withEntries(input, options, async ({ entries }) => {
    if (options.test) await internal.checkEntries(entries, "keep");
    for (const entry of entries) {
      if (entry.info.kind === "file" || options.test) await entry.writeTo((piece) => output.write(piece));
    }
  });
}

export async function describe(input: Input, options: ReadingOptions): Promise<Description> {
  let hasGuessedNames = false;
  function listed({ info, statedName, hasGuessedName }: internal.ChosenEntry): ListedEntry {
    hasGuessedNames ||= hasGuessedName;
    return { ...info, climbingName: internal.cleanPath(statedName)[1] ? statedName : undefined };
  }
  const entries = await withEntries(input, options, async (all) => Array.from(all.entries, listed), {
    isListing: true,
  });
  if (hasGuessedNames) warnOfGuessedNames(input, options);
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
