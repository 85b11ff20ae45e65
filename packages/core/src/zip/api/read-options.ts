import { typeName } from "../../arguments/input.js";
import {
  checkOptions,
  ONE_CALL_MAX_OUTPUT_BYTES,
  type OutputLimitOptions,
  outputLimit,
} from "../../arguments/options.js";
import { checkPassword } from "../format/encryption.js";
import { type MethodsOption, readCrc32 } from "../format/methods.js";
import { decodeCodePage437, type NameDecoder, type ZipEntryInfo } from "../format/read-headers.js";

export interface ZipReadOptions extends MethodsOption, OutputLimitOptions {
  /** For names that are not UTF-8: a label that `TextDecoder` knows, such as "shift_jis". The default is "cp437". */
  encoding?: string | undefined;
}

export interface FilterOption {
  /** Entries for which this gives false are skipped, without being decoded. */
  filter?: ((entry: ZipEntryInfo) => boolean) | undefined;
}

export interface ReadSettings extends MethodsOption {
  readonly decodeName: NameDecoder;
  /** Whether the caller has said how to read names, and how much may be read. */
  readonly hasEncoding: boolean;
  readonly hasOwnLimit: boolean;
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

export function readSettings(
  options: Omit<ZipReadOptions, "password">,
  defaultLimit: number,
  password = (options as ZipReadOptions)?.password,
): ReadSettings {
  checkOptions(options);
  const { backend, methods, encoding } = options;
  // A backend that cannot run is refused now, even if there will be nothing to decode.
  readCrc32(new Uint8Array(0), 0, { backend });
  const limit = outputLimit(options, -1);
  const hasOwnLimit = limit >= 0;
  return {
    backend,
    methods,
    password: checkPassword(password),
    decodeName: nameDecoder(encoding),
    hasEncoding: encoding !== undefined,
    hasOwnLimit,
    maxOutputBytes: hasOwnLimit ? limit : defaultLimit,
    maxGatheredBytes: hasOwnLimit ? limit : ONE_CALL_MAX_OUTPUT_BYTES,
  };
}
