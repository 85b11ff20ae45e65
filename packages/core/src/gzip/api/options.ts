import { type Input, toBytes, typeName } from "../../arguments/input.js";
import { checkOptions, refuseOptions } from "../../arguments/options.js";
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

/** What pako, fflate and node:zlib take, and we would otherwise overlook though it changes the result. */
const FOREIGN_OPTIONS = {
  raw: "deflateRaw or inflateRaw",
  gzip: "gzip or gunzip",
  to: "TextDecoder",
  toText: "TextDecoder",
  header: "name, mtime and the like",
  filename: "name",
  out: "into",
  info: "an Inflater's bytesRead",
};
const Z_FINISH = 4;

/** Refuses the options of other libraries, and gives `windowBits`, with which they also choose a format. */
export function checkWindowBits(options: object, isReader: boolean): number {
  const { windowBits, finishFlush } = options as { windowBits?: unknown; finishFlush?: unknown };
  refuseOptions(options, FOREIGN_OPTIONS);
  if ((finishFlush ?? Z_FINISH) !== Z_FINISH) throw new TypeError("only the streams of /gzip/node take finishFlush");
  // To zlib's readers, 0 stands for what the header says.
  const bits = isReader && windowBits === 0 ? 15 : (windowBits ?? 15);
  if (typeof bits !== "number") throw new TypeError(`windowBits must be a number, got ${typeName(bits)}`);
  if (!(bits >= 8 && bits <= 15 && bits % 1 === 0))
    throw new RangeError(`windowBits must be from 8 to 15, got ${bits}; the function chooses the format`);
  return bits;
}

/** Hides some options from a coder, and leaves each of the others to be read once, from its owner. */
export function without<Options extends object>(options: Options, ...names: PropertyKey[]): Options {
  checkOptions(options);
  // The proxy's own target is empty, so that it may hide those of a frozen object too.
  return new Proxy({} as Options, {
    get: (_, name) => (names.includes(name) ? undefined : options[name as keyof Options]),
  });
}
