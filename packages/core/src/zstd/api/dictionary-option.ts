import { type Input, toBytes } from "../../arguments/input.js";
import { type Dictionary, readDictionary } from "../format/dictionary.js";

export interface ZstdDictionaryOption {
  /** One that `zstd --train` made, or any other bytes, which matches may then repeat as if they came before the data. */
  dictionary?: Input | undefined;
}

/** The last string that was given, so that many calls with it encode it once. */
let lastText: readonly [string, Uint8Array] | undefined;

/** The array or buffer that stands for a dictionary from call to call. */
export function holderOf(dictionary: Input): Exclude<Input, string> {
  if (typeof dictionary !== "string") return dictionary;
  if (lastText?.[0] !== dictionary) lastText = [dictionary, toBytes(dictionary)];
  return lastText[1];
}

/** What outlasts a call takes a copy, since the caller may then change its own. */
export function dictionaryOf(dictionary: Input | undefined, isCopied: boolean): Dictionary | undefined {
  if (dictionary === undefined) return undefined;
  const bytes = toBytes(holderOf(dictionary));
  return bytes.length === 0 ? undefined : readDictionary(isCopied ? new Uint8Array(bytes) : bytes);
}
