import { HFP_HEX, HFP_SWIZZLES } from "../../generated/hfp-hex.js";
import { fromHex } from "./hex.js";
import { relaxSwizzles } from "./relaxed-simd.js";

export function hfpModule(): WebAssembly.Module {
  const binary = fromHex(HFP_HEX);
  relaxSwizzles(binary, HFP_SWIZZLES);
  return new WebAssembly.Module(binary);
}
