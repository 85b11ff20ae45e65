export type Action = "compress" | "restore";
export type Format = "hfp" | "gz";
export type BackendName = "wasm" | "js";
export type CoderName = BackendName | "gzip";

export interface Settings {
  action: Action | "auto";
  /** The format to write. */
  format: Format;
  backend: BackendName;
  level: number;
}

/** The one message that a worker is sent. */
export interface Job extends Settings {
  file: File;
}

/** What is really done with a file. */
export interface Plan {
  action: Action;
  format: Format;
}

export interface Result extends Plan {
  /** The backend that really ran, which is js where WebAssembly cannot. */
  backend: string;
  output: Blob;
}

export interface Measurement {
  originalBytes: number;
  compressedBytes: number;
  compressBytesPerSecond: number;
  restoreBytesPerSecond: number;
}

export type CoderOutcome = Measurement | "unavailable" | "failed";

/** What a worker sends back, in this order. It has no more to say after `compared` or `failed`. */
export type Report =
  | { kind: "started"; action: Action }
  | { kind: "progress"; fraction: number }
  | { kind: "finished"; result: Result }
  | { kind: "measured"; coder: CoderName; outcome: CoderOutcome }
  | { kind: "compared"; format: Format; sampleBytes: number; originalBytes: number }
  | { kind: "failed"; message: string };
