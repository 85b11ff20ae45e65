import type { JobRunner } from "@huffpack/wasm/internal";
import type { ZipEntryInfo } from "@huffpack/wasm/zip";
import type { ByteRange, CodingOptions, ReadingOptions } from "../coding/options.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";

/**
 * All that the command knows of one file format. Every run loads every entry, so an entry should import its code
 * only when a method is called.
 */
export interface Format {
  /** The value of `--format`. */
  readonly name: string;
  /** Another value of `--format` for it. */
  readonly alias?: string;
  /** Each extension, in lower case, with what takes its place in the restored name. The first is the one written. */
  readonly extensions: Readonly<Record<string, string>>;
  /** More endings, in the same form, that other kinds of file have too. So they mean little without the signature. */
  readonly looseEndings?: Readonly<Record<string, string>>;
  /** Extensions of other kinds of file that are written in this format. They only count in an output's name. */
  readonly outputEndings?: readonly string[];
  /** The bytes that every file starts with, if there are any. At most `SIGNATURE_BYTES` are read to compare. */
  readonly signature?: readonly number[];
  /** Set this if other programs' files have the extension too. `-dr` then passes over them, unless `--format` names it. */
  readonly isOptIn?: boolean;
  /** Whether a file holds many named entries, so that folders can be packed and are restored. */
  readonly isArchive?: boolean;
  /** Absent if the format has no levels. */
  readonly defaultLevel?: number;
  /**
   * Flags for compressing that other formats refuse. Their values arrive among the options. Formats
   * that list the same `key` share the flag, and the first of them gives its syntax and choices.
   */
  readonly flags?: readonly FormatFlag[];
  /** Whether `--no-checksum` has any effect. */
  readonly hasOptionalChecksum?: boolean;
  /** Whether files that are joined end to end make a valid file. */
  readonly canBeJoined: boolean;
  /** Present if the compressed side is two files. `outputs` and `inputs` below then hold both, and else just one. */
  readonly pair?: PairNames;

  compress(input: Input, outputs: Output[], options: CompressOptions): Promise<void>;
  /** Throws `TrailingData` if the output is worth keeping in spite of what follows the compressed data. */
  decompress(inputs: Input[], output: Output, options: CodingOptions): Promise<void>;
  /** For `--range`. */
  decompressRange?(input: Input, output: Output, range: ByteRange, options: CodingOptions): Promise<void>;
  /** For `--recover`. Gives a line for each fault. */
  recover?(input: Input, output: Output, options: CodingOptions): Promise<string[]>;
  /** For `info` and `-l`. */
  describe?(input: Input, options: ReadingOptions): Promise<Description>;
  /** For `-N`, if the format stores a name and a time. */
  readOrigin?(input: Input): Promise<Origin>;
  /** What a worker thread runs, if `compress` or `decompress` uses `onThreads`. */
  loadJobRunner?(): Promise<JobRunner>;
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

export interface ListedEntry extends ZipEntryInfo {
  /** The name that the archive states, if that leads out of the folder. */
  readonly climbingName: string | undefined;
}

export interface Description {
  compressedBytes: number;
  originalBytes: number;
  /** How many separately written pieces the file was joined from. */
  frames: number;
  /** The name of the checksum, if all the data has one. */
  checksum: string | undefined;
  /** The number of blocks of each type. It is empty for a format whose blocks are not counted. */
  blocks: Record<string, number>;
  /** What an archive holds. */
  entries?: readonly ListedEntry[];
}
