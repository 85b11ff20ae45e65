import { HFP_BASE64 } from "../../generated/hfp-base64.js";
import { fromBase64 } from "./base64.js";

export function hfpModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromBase64(HFP_BASE64));
}
