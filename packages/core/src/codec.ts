// How a format is described. The pool, the command, `/formats` and zip's methods work from these descriptions alone.
//
// Each codec's folder has its `facts.ts`, which is all that it takes to recognise a file and loads no coder, and its
// `codec.ts`, which adds the coders and how their work splits. A codec that archives hold also has a `bare.ts`.
import type { BinaryInput, Input } from "./arguments/input.js";
import type { OutputLimitOptions } from "./arguments/options.js";
import type { BackendOption } from "./backend.js";
import type { Coder } from "./streams/coder.js";

/** A kind of compressed file, which huffpack may or may not read. */
export interface FileKind {
  readonly name: string;
  /** For a message, such as "a gzip file". */
  readonly title: string;
  /** Each ending of a file's name, in lower case, with what takes its place once it is restored. The first is written. */
  readonly endings: Readonly<Record<string, string>>;
  /** The bytes that a file starts with. It may have any one of them. */
  readonly signatures: readonly (readonly number[])[];
}

export function hasSignature({ signatures }: FileKind, start: Uint8Array): boolean {
  return signatures.some((signature) => signature.every((byte, index) => start[index] === byte));
}

/** A format that huffpack reads and writes. */
export interface FileFormat extends FileKind {
  /** Other names that people know it by. */
  readonly aliases?: readonly string[];
  /** More endings, in the same form, that other kinds of file have too. So they mean little without the signature. */
  readonly looseEndings?: Readonly<Record<string, string>>;
  /** The endings of other kinds of file that are written in this format, such as `.jar`. */
  readonly kinEndings?: readonly string[];
  /** `forFiles` is the level for a user who names none, which the library's functions need not share. tar has none. */
  readonly levels?: { readonly lowest: number; readonly highest: number; readonly forFiles: number };
  /** Whether a file holds many named entries. */
  readonly isArchive: boolean;
  /** The pool's methods that write and read it. Those of its streams add "Stream". tar has none. */
  readonly verbs?: readonly [write: string, read: string];
}

/** A format that compresses, as all but tar do. */
export type CompressedFormat = FileFormat & Required<Pick<FileFormat, "levels" | "verbs">>;

export interface WriteOptions extends BackendOption {
  level?: number | undefined;
}

export interface ReadOptions extends BackendOption, OutputLimitOptions {}

/**
 * A format that holds one stream of bytes. Its `codec.ts` also exports each member by itself, so that a bundle that only
 * needs some of them, such as a worker's script, leaves out the rest.
 */
export interface Codec extends CompressedFormat {
  /** Throws for a bad option, and does nothing costly. */
  encoder(options: WriteOptions): Coder<Input>;
  /** Likewise. */
  slicing(options: WriteOptions): Slicing;
  /** Codes the slice at `offset` of the input into `into`, on any thread. Together the slices give the encoder's bytes. */
  codeSlice(slice: Slice, offset: number, into: Uint8Array, options: WriteOptions): { size: number; sum?: number };
  readonly decoding: Decoding;
  /** An `into` of this size holds any piece from the coders. */
  readonly pieceBytes: number;
}

/** What a thread codes at once. Every slice is full but the last, which may be empty. */
export interface Slice {
  /** What comes right before the data, and may be repeated by it. */
  readonly history: Uint8Array;
  readonly data: Uint8Array;
}

/** How one call's input is cut up, and what goes around the coded slices. */
export interface Slicing extends Pace {
  readonly sliceBytes: number;
  readonly historyBytes: number;
  readonly start: Uint8Array;
  /** Whether a caller that knows the size of the whole input is to give it, as the option `size`. */
  readonly statesSize?: boolean;
  /** The most that a slice of this size can become. */
  bound(size: number): number;
  /** The checksum of the input so far, which starts at 0, and then of a slice. Absent if each slice has its own. */
  addSum?(before: number, sum: number, size: number): number;
  /** For a checksum that cannot be put together from parts. It gets each slice in turn, on the calling thread. */
  see?(slice: Uint8Array): void;
  end(sum: number, totalBytes: number): Uint8Array;
}

export interface Pace {
  /** The input that one thread gets through in about the time that workers take to start and warm up. */
  readonly breakEvenBytes: number;
  /** Whether a few threads are enough to keep the one that reads and writes busy. */
  readonly isQuick: boolean;
  /** If so, each thread takes much address space. */
  readonly usesWasm: boolean;
}

export interface Decoder extends Coder<BinaryInput> {
  /** Whether it has found the data's end, and wants no more input. */
  readonly isComplete?: boolean;
}

export interface Decoding {
  /** Throws for a bad option, and does nothing costly. A stream must take all its input, and so may refuse more. */
  coder(options: ReadOptions, isStream: boolean): Decoder;
  /** The size that whole data decodes to, if its headers prove it. It yields wherever the caller may pause. */
  exactSize?(bytes: Uint8Array, limit: number): Generator<void, number>;
  /** Otherwise a guess that is safe to allocate, or 0. */
  likelySize?(bytes: Uint8Array, limit: number): number;
  /** Absent if the data can only be decoded from its start, by one coder. */
  readonly blocks?: Blocks;
}

/** Blocks that depend on no other, so that any thread can decode any of them. */
export interface Blocks<Note = unknown> {
  pace(options: ReadOptions): Pace;
  /** Cuts arriving data into whole blocks. Their bytes hold until the next call. A `note` can be sent to a thread. */
  splitter(options: ReadOptions): {
    write(chunk: Uint8Array): void;
    end(): void;
    read(): { bytes: Uint8Array; size: number; note: Note } | undefined;
  };
  /** The most that blocks take which decode to this size, as the codec itself writes them. */
  bound(size: number): number;
  /** Gives how much of `into` it has filled. */
  decode(bytes: Uint8Array, note: Note, into: Uint8Array, options: ReadOptions): number;
}

/** A codec as an archive holds it: with no header or trailer, but with a CRC-32 of the original. */
export interface BareEncoding {
  readonly sliceBytes: number;
  readonly historyBytes: number;
  bound(size: number): number;
  /** Checks a level, and fills in the default. */
  levelOf(level: number | undefined): number;
  usesWasm(options: BackendOption): boolean;
  /** The coded bytes hold only until any other call of the library. */
  codeSlice(slice: Slice, level: number, options: BackendOption): { crc: number; coded: Uint8Array };
  crc32(bytes: Uint8Array, options: BackendOption): number;
}

/** A way in which an archive's entries may be coded, for the option `methods`. Its members are not for programs. */
export interface BareMethod {
  readonly number: number;
  /** Data that `isOpenEnded` is followed by other bytes, and only the decoder can tell where. */
  decoder(options: BackendOption, isOpenEnded: boolean): BareDecoder;
}

export interface BareDecoder {
  /** Of all the pieces so far, if the decoder takes it on the way. */
  readonly crc?: number;
  readonly isComplete: boolean;
  /** Once it is complete, the size of the coded data. */
  readonly bytesRead: number;
  write(chunk: Uint8Array, isLast: boolean): void;
  /** Gives nothing when it needs more input. A piece holds only until any other call of the library. */
  nextPiece(maxBytes: number): Uint8Array | undefined;
}
