import { DICTIONARY_HEX } from "../../generated/dictionary-hex.js";
import { fromHex } from "./hex.js";

export function dictionaryModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromHex(DICTIONARY_HEX));
}
