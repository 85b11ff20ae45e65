import { INFLATE_HEX } from "../../generated/inflate-hex.js";
import { fromHex } from "./hex.js";

export function inflateModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromHex(INFLATE_HEX));
}
