import { INFLATE_BASE64 } from "../../generated/inflate-base64.js";
import { fromBase64 } from "./base64.js";

export function inflateModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromBase64(INFLATE_BASE64));
}
