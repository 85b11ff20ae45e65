// The ways in which an entry's data may be coded, by APPNOTE's numbers. Only this file of zip names a codec.
import type { BackendOption } from "../../backend.js";
import type { BareDecoder } from "../../codec.js";
import { bareInflater, bareInflater64 } from "../../gzip/bare.js";

export { BARE_DEFLATE as ENCODING, crc32OfBoth, crcOfByte, readCrc32 } from "../../gzip/bare.js";

export const STORED = 0;
/** The method of `ENCODING`, which every reader knows, and the version of APPNOTE that it needs, times ten. */
export const WRITTEN_METHOD = 8;
export const WRITTEN_VERSION = 20;

export const DECODERS: Readonly<Record<number, ((options: BackendOption) => BareDecoder) | undefined>> = {
  8: bareInflater,
  9: bareInflater64,
};

/** Some that we cannot read, for a message. */
export const OTHER_METHODS: Readonly<Record<number, string>> = {
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "xz",
  98: "PPMd",
};
