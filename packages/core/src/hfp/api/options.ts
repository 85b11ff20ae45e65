import { startHfp } from "#kernels/hfp";
import { typeName } from "../../arguments/input.js";
import { checkFlag, checkWhole, type IntoOption, type OutputLimitOptions } from "../../arguments/options.js";
import { type Backend, type BackendOption, kernelsFor } from "../../backend.js";
import type { DecodeKernels, HfpKernels } from "../backend/backend.js";
import { jsDecodeKernels } from "../backend/js/decode-kernels.js";
import { jsKernels } from "../backend/js/js-backend.js";
import { LAYOUTS, type Layout } from "../encoder/layouts.js";
import { MAX_LEVEL } from "../encoder/levels.js";
import type { Coding, EncodeSettings } from "../encoder/settings.js";

export interface EncoderOptions extends BackendOption {
  /** 1, the default, is Huffman coding alone. 2 to 9 first replace repeats, searching harder as they rise. */
  level?: number | undefined;
  /** Default `"auto"`. */
  layout?: Layout | undefined;
  /** Default `"table"`. `"wavelet"` decodes faster in WebAssembly and slower in TypeScript, and is up to 3% larger. */
  coding?: Coding | undefined;
  /** Whether each block carries an XXH32 of its bytes. Default `true`. */
  checksum?: boolean | undefined;
}

export interface DecoderOptions extends BackendOption, OutputLimitOptions {}

export interface CompressOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends EncoderOptions,
    IntoOption<Storage> {}

export interface DecompressOptions<Storage extends ArrayBufferLike = ArrayBuffer>
  extends DecoderOptions,
    IntoOption<Storage> {}

export function encodingBackend(options: BackendOption): Backend & HfpKernels {
  return kernelsFor("hfp", options, startHfp, jsKernels);
}

/** In TypeScript these are only the decoding half, so that a bundle that only decodes carries no encoder. */
export function decodingKernels(options: BackendOption): DecodeKernels {
  return kernelsFor("hfp", options, startHfp, jsDecodeKernels);
}

/** Checks the options of any compressing call, and fills in the defaults. */
export function encodeSettings(options: EncoderOptions): EncodeSettings {
  const backend = encodingBackend(options);
  const { level = 1, layout = "auto", coding = "table", checksum = true } = options;
  if (typeof layout !== "string") throw new TypeError(`layout must be a string, got ${typeName(layout)}`);
  if (!LAYOUTS.includes(layout)) throw new RangeError(`layout must be one of ${LAYOUTS.join(", ")}, got ${layout}`);
  if (typeof coding !== "string") throw new TypeError(`coding must be a string, got ${typeName(coding)}`);
  if (coding !== "table" && coding !== "wavelet")
    throw new RangeError(`coding must be table or wavelet, got ${coding}`);
  return {
    backend,
    coding,
    level: checkWhole("level", level, 1, MAX_LEVEL),
    layout,
    checksum: checkFlag("checksum", checksum),
  };
}
