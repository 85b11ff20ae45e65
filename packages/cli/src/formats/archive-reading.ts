// Reads the entries that the flags choose, from an archive of any format.
import { checkEntries } from "#core/archive/disk/layout.js";
import { patternsOf } from "#core/archive/disk/patterns.js";
import type { ArchiveEntry, Choice } from "#core/archive/entries.js";
import { cleanPath } from "#core/archive/names.js";
import type { CodingOptions, ReadingOptions } from "../coding/options.js";
import { Comparison } from "../files/comparison.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";
import { someOf, warn } from "../terminal/notices.js";
import type { Archive, Description, ListedEntry } from "./format.js";

export interface ChosenEntries {
  readonly entries: Choice["entries"];
  readonly choice: Omit<Choice, "entries">;
  /** Whether the flags have left any entry out so far. */
  isPartial(): boolean;
}

interface Purpose {
  /** Sees every entry, chosen or not. */
  onEntry?(entry: ArchiveEntry): void;
  readonly isListing?: boolean;
}

export async function withEntries<Result>(
  archive: Archive,
  input: Input,
  options: ReadingOptions,
  use: (chosen: ChosenEntries) => Promise<Result>,
  { onEntry, isListing = false }: Purpose = {},
): Promise<Result> {
  const [only, exclude] = [patternsOf(options.only), patternsOf(options.exclude)];
  let isPartial = false;
  function isWanted(entry: ArchiveEntry): boolean {
    onEntry?.(entry);
    const [isPicked, isExcluded] = [only?.matches(entry.info.name) ?? true, exclude?.matches(entry.info.name)];
    isPartial ||= !isPicked || isExcluded === true;
    return isPicked && !isExcluded;
  }
  function checkMatched(): void {
    for (const pattern of only?.unmatched ?? []) throw new Error(`nothing in it matches --only ${pattern}`);
  }
  /** The error comes from the entries themselves, so that an extraction is undone. */
  async function* checkedAtEnd({ entries }: Choice): AsyncGenerator<ArchiveEntry> {
    yield* entries;
    checkMatched();
  }
  return archive.read(input, options, { isWanted, isListing }, async (choice) => {
    if (choice.directory) checkMatched();
    const entries = choice.directory ? choice.entries : checkedAtEnd(choice);
    const result = await use({ entries, choice, isPartial: () => isPartial });
    for (const pattern of exclude?.unmatched ?? []) warn(options, input.name, `--exclude ${pattern} matches nothing`);
    if (choice.doubt !== undefined) warn(options, input.name, choice.doubt);
    if (choice.contestedNames.length > 0) {
      const subject = someOf(choice.contestedNames, "stands", "stand");
      warn(options, input.name, `${subject} in it twice or more, with different contents; the last copy counts`);
    }
    return result;
  });
}

export function warnOfGuessedNames({ usualEncoding }: Archive, input: Input, options: ReadingOptions): void {
  warn(options, input.name, `names that are not UTF-8 were read as ${usualEncoding}; give --encoding for another`);
}

/** Gives the contents of the files, one after another. */
export function printFiles(archive: Archive, input: Input, output: Output, options: CodingOptions): Promise<void> {
  return withEntries(archive, input, options, async ({ entries }) => {
    for await (const entry of entries) {
      const { name, kind, target } = entry.info;
      if (kind === "file") await entry.writeTo((piece) => output.write(piece));
      else if (kind === "hardlink" && options.only)
        warn(options, name, `is a hard link; its contents stand under ${target}`);
    }
  });
}

/** Reads all entries, and refuses what extracting would. `output` only counts. */
export function test(archive: Archive, input: Input, output: Output, options: CodingOptions): Promise<void> {
  const count = (size: number): void => {
    output.size += size;
  };
  const read = (entry: ArchiveEntry): Promise<void> => entry.writeTo((piece) => count(piece.length), count);
  /** Checking a link reads it, and this reads the others. */
  async function* readOnceChecked(entries: Choice["entries"]): AsyncGenerator<ArchiveEntry> {
    for await (const entry of entries) {
      yield entry;
      if (entry.info.kind !== "link") await read(entry);
    }
  }
  return withEntries(archive, input, options, async ({ entries, choice: { directory } }) => {
    await checkEntries(directory?.entries ?? readOnceChecked(entries), {
      outsideLinks: "keep",
      strip: options.strip ?? 0,
    });
    if (directory) for await (const entry of entries) await read(entry);
  });
}

export async function describe(archive: Archive, input: Input, options: ReadingOptions): Promise<Description> {
  let hasGuessedNames = false;
  function listed({ info, statedName, hasGuessedName }: ArchiveEntry): ListedEntry {
    hasGuessedNames ||= hasGuessedName;
    return { ...info, climbingName: cleanPath(statedName)[1] ? statedName : undefined };
  }
  const entries: ListedEntry[] = [];
  async function list(all: ChosenEntries): Promise<void> {
    for await (const entry of all.entries) entries.push(listed(entry));
  }
  await withEntries(archive, input, options, list, { isListing: true });
  if (hasGuessedNames) warnOfGuessedNames(archive, input, options);
  const originalBytes = entries.reduce((sum, { size }) => sum + size, 0);
  return {
    compressedBytes: input.position,
    originalBytes,
    frames: 1,
    checksum: archive.checksumName,
    blocks: {},
    entries,
  };
}

/** Throws unless an entry decodes to exactly what a regular file holds. */
export async function compareEntry(entry: ArchiveEntry, file: Pick<Input, "name" | "descriptor">): Promise<void> {
  const comparison = new Comparison(file);
  await entry.writeTo((piece) => comparison.write(piece));
  comparison.expectEnd();
}
