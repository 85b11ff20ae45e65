import { Z_UNKNOWN } from "./constants.js";

/** What a program shares with the low-level calls. Each call reads from `input`, writes to `output` and moves on. */
export class ZStream {
  input: Uint8Array = null as never;
  next_in = 0;
  avail_in = 0;
  total_in = 0;
  output: Uint8Array = null as never;
  next_out = 0;
  avail_out = 0;
  total_out = 0;
  /** The cause of the last error. */
  msg = "";
  /** The library's own. It is `null` before the stream is set up and after it is ended. */
  state: unknown = null;
  data_type: number = Z_UNKNOWN;
  /** The Adler-32 or CRC-32 of the original, as a signed number. After `Z_NEED_DICT`, that of the dictionary. */
  adler = 0;
}

/** The fields of a gzip header. Text is Latin-1. */
export interface Header {
  text?: boolean | number | undefined;
  /** In seconds since 1970. */
  time?: number | undefined;
  os?: number | undefined;
  extra?: ArrayLike<number> | null | undefined;
  name?: string | null | undefined;
  comment?: string | null | undefined;
  /** Whether the header has a checksum of its own. */
  hcrc?: boolean | number | undefined;
}

/** A gzip header to be written, or to be filled in by reading. A field that the data lacks becomes `null`. */
export class GZheader implements Header {
  text = 0;
  time = 0;
  xflags = 0;
  os = 0;
  extra: Uint8Array | number[] | null = null;
  extra_len = 0;
  name: string | null = "";
  comment: string | null = "";
  hcrc = 0;
  /** Whether a gzip header has been read to its end. */
  done = false;
}
