import { HFP_BASE64, HFP_SWIZZLES } from "../../generated/hfp-base64.js";
import { fromBase64 } from "./base64.js";
import { relaxSwizzles } from "./relaxed-simd.js";

export function hfpModule(): WebAssembly.Module {
  const binary = fromBase64(HFP_BASE64);
  relaxSwizzles(binary, HFP_SWIZZLES);
  return new WebAssembly.Module(binary);
}
