// The ways in which an entry's data may be coded, by APPNOTE's numbers. Only this file of zip names a codec,
// and ../disk/methods.ts.
import type { BackendOption } from "../../backend.js";
import type { BareMethod } from "../../codec.js";
import { bareInflater, bareInflater64 } from "../../gzip/bare.js";
import type { ZipPassword } from "./encryption.js";

export { BARE_DEFLATE as ENCODING, crc32OfBoth, crcOfByte, readCrc32 } from "../../gzip/bare.js";

export const STORED = 0;
/** The method of `ENCODING`, which every reader knows, and the version of APPNOTE that it needs, times ten. */
export const WRITTEN_METHOD = 8;
export const WRITTEN_VERSION = 20;

const DECODERS: Readonly<Record<number, BareMethod["decoder"] | undefined>> = {
  8: bareInflater,
  9: bareInflater64,
};

export interface MethodsOption extends BackendOption {
  /** More ways in which entries may be compressed than DEFLATE and Deflate64, such as `zstdZipMethod()`. */
  methods?: readonly BareMethod[] | undefined;
  /** From `zipPassword`, for the entries that are encrypted. */
  password?: ZipPassword | undefined;
}

export function decoderOf(method: number, { methods }: MethodsOption): BareMethod["decoder"] | undefined {
  return DECODERS[method] ?? methods?.find(({ number }) => number === method)?.decoder;
}

/** Whether any thread can read an entry. Neither the decoders of `methods` nor a password can be sent to another. */
export function isBuiltIn({ method, isEncrypted }: { method: number; isEncrypted: boolean }): boolean {
  return !isEncrypted && (method === STORED || method in DECODERS);
}

/** Some that we cannot read, for a message. */
export const OTHER_METHODS: Readonly<Record<number, string>> = {
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard; see methods",
  95: "xz",
  98: "PPMd",
};
