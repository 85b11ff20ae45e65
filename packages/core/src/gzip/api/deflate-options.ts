// The options of every call that deflates, and what they mean for the encoder and for the header.
import { type Input, isInput, toBytes, typeName } from "../../arguments/input.js";
import { checkFlag, checkWhole } from "../../arguments/options.js";
import type { BackendOption } from "../../backend.js";
import { checksumOfBytes } from "../backend/checksums.js";
import type { Progress } from "../encoder/deflation.js";
import type { SliceSettings, Tuning } from "../encoder/settings.js";
import { DEFAULT_DEFLATE_LEVEL, MAX_DEFLATE_LEVEL } from "../facts.js";
import {
  type DeflateFormat,
  emptyChecksum,
  gzipHeader,
  MAX_FIELD_BYTES,
  UNKNOWN_SYSTEM,
  zlibHeader,
} from "../format/wrappers.js";
import { deflateKernels } from "./deflate-kernels.js";
import { checkWindowBits, type DictionaryOption, dictionaryOf } from "./options.js";

/** The options that `params` can change within a stream. */
export interface DeflateParams {
  /** 0 stores, 1 is fastest and 10 is smallest. The default is 6, which -1 also stands for, as in zlib. */
  level?: number | undefined;
  /** Look for no repeats, and only Huffman-code the bytes. It is several times as fast as level 1, and larger. */
  huffmanOnly?: boolean | undefined;
  /** As zlib numbers them: 2 is `huffmanOnly`, 3 finds only runs of one byte, and 4 uses only the fixed codes. */
  strategy?: number | undefined;
}

export interface DeflaterOptions extends BackendOption, DictionaryOption, DeflateParams {
  /** From 8 to 15, the default: matches reach back at most 2 to this power. */
  windowBits?: number | undefined;
  /** For gzip's header: the original file's name. A string is written as UTF-8. By default there is none. */
  name?: Input | undefined;
  /** For gzip's header: when the original was last changed, as a date or in seconds since 1970. By default, none. */
  mtime?: number | Date | undefined;
  /** For gzip's header, as `name` is. */
  comment?: Input | undefined;
  /** For gzip's header: the extra field, with its subfields' own headers. */
  extra?: Input | undefined;
  /** For gzip's header: the system, as RFC 1952 numbers them. The default is 255, for unknown. */
  os?: number | undefined;
  /** For gzip's header: `true` marks the original as text. */
  isText?: boolean | undefined;
  /** For gzip's header: `true` gives the header a checksum of its own. */
  hasHeaderCrc?: boolean | undefined;
}

const Z_HUFFMAN_ONLY = 2;
const Z_RLE = 3;
const Z_FIXED = 4;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

export function tuningOf({ level = -1, huffmanOnly = false, strategy }: DeflateParams): Tuning {
  checkWhole("strategy", strategy ?? 0, 0, Z_FIXED);
  const hasNoMatches = checkFlag("huffmanOnly", huffmanOnly) || strategy === Z_HUFFMAN_ONLY;
  return {
    level: level === -1 ? DEFAULT_DEFLATE_LEVEL : checkWhole("level", level, 0, MAX_DEFLATE_LEVEL),
    matches: hasNoMatches ? "none" : strategy === Z_RLE ? "runs" : "any",
    hasFixedCodes: strategy === Z_FIXED,
  };
}

export function sliceSettings(format: DeflateFormat, options: DeflaterOptions): SliceSettings {
  const kernels = deflateKernels(options);
  const { level, matches, hasFixedCodes } = tuningOf(options);
  const windowBytes = 1 << checkWindowBits(options, false);
  return { kernels, format, level, matches, hasFixedCodes, windowBytes };
}

/** A name or comment ends at a zero, so it cannot hold one. */
function checkField(name: string, value: Input | undefined): number[] | undefined {
  if (value === undefined || value === null) return undefined;
  if (!isInput(value)) throw new TypeError(`${name} must be a string or bytes, got ${typeName(value)}`);
  const bytes = toBytes(value);
  if (bytes.length > MAX_FIELD_BYTES) throw new RangeError(`${name} must have at most ${MAX_FIELD_BYTES} bytes`);
  if (name !== "extra" && bytes.includes(0)) throw new RangeError(`${name} must have no zero byte`);
  return [...bytes];
}

function checkTime(mtime: number | Date): number {
  const seconds = typeName(mtime) === "Date" ? Number(mtime) / 1000 : mtime;
  if (typeof seconds !== "number") throw new TypeError(`mtime must be a Date or a number, got ${typeName(mtime)}`);
  if (!(seconds >= 0 && seconds < 2 ** 32)) {
    throw new RangeError(`mtime must be from 1970 to 2106, and a number counts seconds, got ${mtime}`);
  }
  return Math.floor(seconds);
}

/** Checks the options that bear on the start of a stream, and gives its first history too. */
export function startStream(
  { kernels, format, level, windowBytes }: SliceSettings,
  options: DeflaterOptions,
): [Progress, Uint8Array] {
  const { name, comment, extra, mtime = 0, os } = options;
  const dictionary = dictionaryOf(format, options) ?? NO_BYTES;
  let header: number[] = [];
  if (format === "gzip") {
    header = gzipHeader(level, {
      mtime: checkTime(mtime),
      name: checkField("name", name),
      os: checkWhole("os", os ?? UNKNOWN_SYSTEM, 0, UNKNOWN_SYSTEM),
      extra: checkField("extra", extra),
      comment: checkField("comment", comment),
      isText: checkFlag("isText", options.isText ?? false),
      hasHeaderCrc: checkFlag("hasHeaderCrc", options.hasHeaderCrc ?? false),
    });
  } else if (format === "deflate") {
    const dictionarySum = dictionary.length === 0 ? undefined : checksumOfBytes(kernels, "adler32", dictionary, 1);
    header = zlibHeader(level, 31 - Math.clz32(windowBytes), dictionarySum);
  }
  const history = dictionary.length > windowBytes ? dictionary.subarray(-windowBytes) : dictionary;
  return [{ header, sum: emptyChecksum(format), size: 0 }, history];
}
