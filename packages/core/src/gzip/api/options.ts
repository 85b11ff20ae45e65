import { type Input, toBytes, typeName } from "../../arguments/input.js";
import type { DeflateFormat } from "../format/wrappers.js";

export interface DictionaryOption {
  /** Bytes that matches may repeat as if they came before the data. Only the last 32 KiB count. Not for gzip. */
  dictionary?: Input | undefined;
}

export function checkFormat(format: DeflateFormat): DeflateFormat {
  if (format === "gzip" || format === "deflate" || format === "deflate-raw") return format;
  const got = typeof format === "string" ? format : typeName(format);
  throw new TypeError(`format must be gzip, deflate or deflate-raw, got ${got}`);
}

export function dictionaryOf(format: DeflateFormat, { dictionary }: DictionaryOption): Uint8Array | undefined {
  if (dictionary === undefined) return undefined;
  if (format === "gzip") throw new TypeError("gzip cannot have a dictionary; use the zlib or the raw format");
  return toBytes(dictionary);
}
