// What writes an archive's entries and what reads one. A cipher stands in front of either, in the same form.
import type { BareDecoder } from "../../codec.js";
import type { Header } from "./records.js";

/** Each entry is started, its data passed through in order, and ended. Each call gives the archive's next bytes. */
export interface RecordWriter {
  startEntry(header: Header): Uint8Array;
  data(piece: Uint8Array): Uint8Array;
  endEntry(header: Header): Uint8Array[];
  finish(comment: Uint8Array): Uint8Array[];
}

/** What decoding needs to know of an entry. In a stream its size may come only after its data, and is `Infinity` here. */
export interface Coding {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly size: number;
  readonly compressedSize: number;
}

/** Decodes one entry's data as it arrives, and keeps its size and CRC-32. It never gives more than the stated size. */
export interface DataDecoder {
  readonly size: number;
  readonly crc: number;
  /** Nothing, if the data cannot show its own end. */
  readonly bare: Pick<BareDecoder, "isComplete" | "bytesRead"> | undefined;
  /** Gives what a chunk decodes to. Each piece holds only until any other call of the library. */
  decode(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array, void>;
  verify(stated: { size: number; crc: number }): void;
}
