import { DEFLATE_BASE64 } from "../../generated/deflate-base64.js";
import { fromBase64 } from "./base64.js";

export function deflateModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromBase64(DEFLATE_BASE64));
}
