import { DEFLATE_HEX } from "../../generated/deflate-hex.js";
import { fromHex } from "./hex.js";

export function deflateModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromHex(DEFLATE_HEX));
}
