import type { FileFormat } from "@huffpack/wasm/formats";
import type { TarEntryInfo } from "@huffpack/wasm/tar";

export type Action = "compress" | "restore";
export type BackendName = "wasm" | "js";
export type CoderName = BackendName | "gzip";

export interface Settings {
  action: Action | "auto";
  /** The format to write. */
  format: FileFormat;
  backend: BackendName;
  level: number;
}

/** A file to put in a zip archive, or without `file`, a folder. */
export interface Member {
  path: string;
  modifiedMs: number;
  file?: File;
}

export interface ListedEntry extends Pick<TarEntryInfo, "name" | "kind" | "size" | "mtime"> {
  isEncrypted: boolean;
  /** Its place in the archive. A name would not do, since two entries can share one. */
  index: number;
}

export interface FileJob extends Settings {
  kind: "file";
  file: File;
}

export interface MembersJob extends Settings {
  kind: "members";
  members: Member[];
}

export interface EntryJob extends Settings {
  kind: "entry";
  archive: Archive;
  entry: ListedEntry;
  /** It is empty until one has been typed. */
  password: string;
}

/** The one message that a worker is sent. */
export type Job = FileJob | MembersJob | EntryJob;

/** What is really done with a file. */
export interface Plan {
  action: Action;
  format: FileFormat;
  /** The codec around a tar archive. */
  wrapping?: FileFormat | undefined;
}

export interface Archive extends Omit<Plan, "action"> {
  file: File;
}

export interface Result extends Plan {
  /** The backend that really ran, which is js where WebAssembly cannot. */
  backend: string;
  output: Blob;
}

export interface Zipped extends Pick<Result, "format" | "backend" | "output"> {
  fileCount: number;
  inputBytes: number;
}

export interface Measurement {
  originalBytes: number;
  compressedBytes: number;
  compressBytesPerSecond: number;
  restoreBytesPerSecond: number;
}

export type CoderOutcome = Measurement | "unavailable" | "failed";

/** A worker has no more to say after one of these. */
export type LastReport =
  | { kind: "compared"; format: FileFormat; sampleBytes: number; originalBytes: number }
  | { kind: "zipped"; zipped: Zipped }
  | { kind: "listed"; archive: Archive; entries: ListedEntry[] }
  | { kind: "extracted"; name: string; output: Blob }
  | { kind: "failed"; message: string; needsPassword?: boolean };

/** What a worker sends back, in this order. */
export type Report =
  | { kind: "started"; action: Action; inputBytes: number }
  | { kind: "progress"; fraction: number }
  | { kind: "finished"; inputBytes: number; result: Result }
  | { kind: "measured"; coder: CoderName; outcome: CoderOutcome }
  | (LastReport & { isLast: true });
