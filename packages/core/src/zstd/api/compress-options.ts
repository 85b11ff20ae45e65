import { startZstdEncode } from "#kernels/zstd";
import { byteCount, checkFlag, checkWhole, refuseOptions } from "../../arguments/options.js";
import { type BackendOption, kernelsFor } from "../../backend.js";
import { jsEncodeKernels } from "../backend/js/encode-backend.js";
import type { WriteSettings } from "../encoder/frame-writer.js";
import { LEVELS } from "../encoder/levels.js";
import { DEFAULT_ZSTD_LEVEL, MAX_ZSTD_LEVEL } from "../facts.js";
import { dictionaryOf, holderOf, type ZstdDictionaryOption } from "./dictionary-option.js";

export interface ZstdWriteOptions extends BackendOption, ZstdDictionaryOption {
  /** As `zstd` has them: 1 is fastest and 19 is smallest. The default is 3. */
  level?: number | undefined;
  /** `false` leaves out the checksum of four bytes, without which damage may give wrong bytes and no error. */
  checksum?: boolean | undefined;
}

export interface ZstdEncoderOptions extends ZstdWriteOptions {
  /** How many bytes will be written, for the frame to state. Any other number is then an error. */
  size?: number | undefined;
}

/** What node:zlib takes, and we would otherwise overlook though it changes the result. */
const NODE_OPTIONS = { params: "level and checksum", pledgedSrcSize: "size" };

export function writeSettings(options: ZstdEncoderOptions, isStream: boolean): WriteSettings {
  const kernels = kernelsFor("zstd-encode", options, startZstdEncode, jsEncodeKernels);
  refuseOptions(options, NODE_OPTIONS);
  const { level = DEFAULT_ZSTD_LEVEL, checksum = true, size, dictionary } = options;
  const dictionaryHolder = dictionary === undefined ? undefined : holderOf(dictionary);
  return {
    kernels,
    level: LEVELS[checkWhole("level", level, 1, MAX_ZSTD_LEVEL) - 1],
    messageDepth: 4 * level * Math.ceil(level / 2),
    hasChecksum: checkFlag("checksum", checksum),
    size: size === undefined ? undefined : byteCount("size", size),
    dictionary: dictionaryOf(dictionaryHolder, isStream),
    dictionaryHolder,
  };
}
