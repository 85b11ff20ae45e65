import type { BackendName } from "./backends.js";

export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** The flags that bear on reading an archive, which `info` has some of. */
export interface ReadingOptions {
  /** Whether the input is to be read as an archive, even if it is wrapped in a codec. */
  extract?: boolean;
  only?: string[];
  exclude?: string[];
  quiet?: boolean;
  encoding?: string;
  backend?: BackendName | undefined;
  maxOutput?: number | undefined;
  maxWindow?: number;
  /** The contents of the file that the flag names. */
  dictionary?: Uint8Array | undefined;
  /** The first line of the file that the flag names. */
  passwordFile?: Uint8Array;
  strip?: number;
}

/** The flags of `compress` and `decompress`. Each takes the other's too, so that `tar -I "huffpack -6"` can add -d. */
export interface CodingOptions extends ReadingOptions {
  /** Whether the command was called as `gzip`, `gunzip` or `zcat`. No flag sets this. */
  asGzip?: boolean;
  decompress?: boolean;
  stdout?: boolean;
  output?: string;
  suffix?: string;
  /** Whether to store and restore the name and time, in a format that has room for them. */
  name?: boolean;
  keep?: boolean;
  rm?: boolean;
  force?: boolean;
  test?: boolean;
  list?: boolean;
  json?: boolean;
  recursive?: boolean;
  verbose?: boolean;
  level?: number;
  checksum: boolean;
  format?: string;
  threads?: number;
  range?: ByteRange;
  recover?: boolean;
  encrypt?: boolean;
}
