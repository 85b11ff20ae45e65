import { DICTIONARY_BASE64 } from "../../generated/dictionary-base64.js";
import { fromBase64 } from "./base64.js";

export function dictionaryModule(): WebAssembly.Module {
  return new WebAssembly.Module(fromBase64(DICTIONARY_BASE64));
}
