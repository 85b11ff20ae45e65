import { typeName } from "../../arguments/input.js";
import { ONE_CALL_MAX_OUTPUT_BYTES, type OutputLimitOptions, outputLimit } from "../../arguments/options.js";
import { type BackendOption, kernelsFor } from "../../backend.js";
import type { InflateKernels } from "../../gzip/backend/inflate-kernels.js";
import { jsInflateKernels } from "../../gzip/backend/js/inflate-backend.js";
import { decodeCodePage437, type NameDecoder, type ZipEntryInfo } from "../format/read-headers.js";

export interface ZipReadOptions extends BackendOption, OutputLimitOptions {
  /** For names that are not UTF-8: a label that `TextDecoder` knows, such as "shift_jis". The default is "cp437". */
  encoding?: string | undefined;
}

export interface FilterOption {
  /** Entries for which this gives false are skipped, without being decoded. */
  filter?: ((entry: ZipEntryInfo) => boolean) | undefined;
}

export interface ReadSettings {
  readonly kernels: InflateKernels;
  readonly decodeName: NameDecoder;
  /** For all entries together. */
  readonly maxOutputBytes: number;
  /** For one entry that is gathered in memory. */
  readonly maxGatheredBytes: number;
}

function nameDecoder(encoding = "cp437"): NameDecoder {
  if (typeof encoding !== "string") throw new TypeError(`encoding must be a string, got ${typeName(encoding)}`);
  if (/^(cp|ibm)?437$/i.test(encoding)) return decodeCodePage437;
  const decoder = new TextDecoder(encoding);
  return (rawName) => decoder.decode(new Uint8Array(rawName));
}

export function readSettings(options: ZipReadOptions, defaultLimit: number): ReadSettings {
  const kernels = kernelsFor("inflate", options, jsInflateKernels);
  const decodeName = nameDecoder(options.encoding);
  const limit = outputLimit(options, -1);
  return limit < 0
    ? { kernels, decodeName, maxOutputBytes: defaultLimit, maxGatheredBytes: ONE_CALL_MAX_OUTPUT_BYTES }
    : { kernels, decodeName, maxOutputBytes: limit, maxGatheredBytes: limit };
}

export function checkFilter<Subject>(
  filter: (subject: Subject) => boolean = (): boolean => true,
): (subject: Subject) => boolean {
  if (typeof filter !== "function") throw new TypeError(`filter must be a function, got ${typeName(filter)}`);
  return (subject: Subject): boolean => {
    const answer = filter(subject);
    // A promise counts as true, so an async filter would let through all that it meant to leave out.
    if (typeName(answer) === "Promise") throw new TypeError("filter must not be async");
    return answer;
  };
}
