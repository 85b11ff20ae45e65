import type { WritingHelper } from "#core/archive/disk/extraction.js";
import type { FormatRules, ReadEntry } from "#core/archive/disk/walk.js";
import type { ArchiveEntry, Choice, EntryInfo } from "#core/archive/entries.js";
import type { Codec, FileFormat } from "#core/codec.js";
import type { JobRunner } from "#wasm/pool/job.js";
import type { Source } from "#wasm/pool/source.js";
import type { ByteRange, CodingOptions, ReadingOptions } from "../coding/options.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";

/**
 * All that the command knows of one file format. Every run loads every entry, so an entry should import its code
 * only when a method is called.
 */
export interface Format extends Omit<FileFormat, "levels" | "verbs"> {
  /** Absent if the format has no levels. */
  readonly levels?: FileFormat["levels"] | undefined;
  /** Set this if other programs' files have the extension too. `-dr` then passes over them, unless `--format` names it. */
  readonly isOptIn?: boolean;
  /**
   * Flags for compressing that other formats refuse. Their values arrive among the options. Formats
   * that list the same `key` share the flag, and the first of them gives its syntax and choices.
   */
  readonly flags?: readonly FormatFlag[] | undefined;
  /** Whether `--no-checksum` has any effect. */
  readonly hasOptionalChecksum?: boolean | undefined;
  /** Whether `--dictionary` does. */
  readonly takesDictionary?: boolean | undefined;
  /** Whether files that are joined end to end make a valid file. */
  readonly canBeJoined: boolean;
  /** Present if the compressed side is two files. `outputs` and `inputs` below then hold both, and else just one. */
  readonly pair?: PairNames;
  /** Whether it cannot be written from a pipe. */
  readonly needsSizes?: boolean;
  /** For a compressed tar archive, the format around it. */
  readonly wrapping?: Format;

  compress(input: Input, outputs: Output[], options: CompressOptions): Promise<void>;
  /** Throws `TrailingData` if the output is worth keeping in spite of what follows the compressed data. */
  decompress(inputs: Input[], output: Output, options: CodingOptions): Promise<void>;
  /** These two let the format be the wrapping of a tar archive. */
  compressSource?(source: Source, output: Output, options: CompressOptions): Promise<void>;
  loadCodec?(): Promise<Codec>;
  /** For `--range`. */
  decompressRange?(input: Input, output: Output, range: ByteRange, options: CodingOptions): Promise<void>;
  /** For `--recover`. Gives a line for each fault. */
  recover?(input: Input, output: Output, options: CodingOptions): Promise<string[]>;
  /** For `info` and `-l`. */
  describe?(input: Input, options: ReadingOptions): Promise<Description>;
  /** For `-N`, if the format stores a name and a time. */
  readOrigin?(input: Input): Promise<Origin>;
  /** For an archive, so that folders can be packed and are restored. */
  loadArchive?(): Promise<Archive>;
  /** What a worker thread runs, if `compress` or `decompress` uses `onThreads`. */
  loadJobRunner?(): Promise<JobRunner>;
}

/** An entry whose data is a stream. Its `size` is only a guess. */
interface StreamedEntry {
  readonly name: string;
  readonly data: AsyncIterable<Uint8Array>;
  readonly size: number;
}

export interface Archive<Entry extends ArchiveEntry = ArchiveEntry> extends FormatRules {
  readonly checksumName: Description["checksum"];
  /** How names that are not UTF-8 are read, for a message. */
  readonly usualEncoding: string;
  write(entries: Iterable<ReadEntry | StreamedEntry>, output: Output, options: CompressOptions): Promise<void>;
  /** Lends out the entries that are wanted. For a listing, those are all the copies of a name. */
  read<Result>(
    input: Input,
    options: ReadingOptions,
    purpose: { isWanted(entry: ArchiveEntry): boolean; readonly isListing: boolean },
    use: (choice: Choice<Entry>) => Promise<Result>,
  ): Promise<Result>;
  /** Lends an extraction a second thread. */
  withHelper?(options: CodingOptions, work: (helper: WritingHelper<Entry>) => Promise<void>): Promise<void>;
}

export interface CompressOptions extends CodingOptions {
  /** The user's, or else the format's default. */
  level: number;
}

export interface FormatFlag {
  /** As the help shows it, such as `--layout <LAYOUT>`. */
  readonly syntax: string;
  /** Its name among the options, which is the flag's in camel case. */
  readonly key: string;
  readonly help: string;
  readonly choices?: readonly string[];
}

export interface PairNames {
  /** The files to write for a source, when the user has not named them. */
  ofSource(path: string): string[];
  /** The files to write for `-o PATH`. */
  toWrite(path: string): string[];
  /** The files to read, given either of them. */
  toRead(path: string): string[];
}

export interface Origin {
  /** As it was stored, so it may be any path at all. */
  readonly name?: Uint8Array | undefined;
  /** In seconds since 1970. */
  readonly mtime?: number | undefined;
}

/** It also has whatever else the format knows of an entry. */
export interface ListedEntry extends EntryInfo {
  readonly compressedSize?: number;
  readonly isEncrypted?: boolean;
  /** The name that the archive states, if that leads out of the folder. */
  readonly climbingName: string | undefined;
}

export interface Description {
  compressedBytes: number;
  originalBytes: number;
  /** How many separately written pieces the file was joined from. */
  frames: number;
  /** The name of the checksum, if all the data has one. It is `null` if that has not been looked into. */
  checksum: string | undefined | null;
  /** The number of blocks of each type. It is empty for a format whose blocks are not counted. */
  blocks: Record<string, number>;
  /** What an archive holds. */
  entries?: readonly ListedEntry[];
}
