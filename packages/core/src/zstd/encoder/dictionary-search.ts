// Finds the matches of one short message after another in a dictionary, which is copied and indexed only once.
import { StreamHistory } from "../../streams/stream-history.js";
import type { Dictionary } from "../format/dictionary.js";
import { MAX_MESSAGE_BYTES, type Match, MessageSearch } from "./message-search.js";

interface Indexed {
  readonly history: StreamHistory;
  readonly search: MessageSearch;
}

/** By the array or buffer that the caller gave, and for as long as the caller keeps that. */
const indexes = /* @__PURE__ */ new WeakMap<object, Indexed>();

/** So many bytes, spread over the dictionary, show whether it is still the one that was indexed. */
const SAMPLED_BYTES = 32;

function indexOf(content: Uint8Array): Indexed {
  const history = new StreamHistory(content.length);
  history.add(content);
  return { history, search: new MessageSearch(history, 2 ** (32 - Math.clz32(content.length + MAX_MESSAGE_BYTES))) };
}

function looksTheSame({ bytes, end }: StreamHistory, content: Uint8Array): boolean {
  for (let at = 0; at < end; at += Math.ceil(end / SAMPLED_BYTES)) if (bytes[at] !== content[at]) return false;
  return end === content.length;
}

/** Whether the part of a match that repeats the dictionary does so. */
function isTrue({ at, length, distance }: Match, message: Uint8Array, content: Uint8Array): boolean {
  for (let index = at, end = Math.min(at + length, distance); index < end; index++)
    if (message[index] !== content[content.length + index - distance]) return false;
  return true;
}

/**
 * `content` is the part of the dictionary to search. The caller may have changed it in its place since the last call.
 * Comparing all of it would take longer than the search, so only a sample and the matches are held against it.
 */
export function matchesInDictionary(
  holder: object,
  { inheritance }: Dictionary,
  content: Uint8Array,
  message: Uint8Array,
  depth: number,
): Match[] {
  for (let known = indexes.get(holder); ; known = undefined) {
    const isKept = known !== undefined && looksTheSame(known.history, content);
    const indexed = isKept ? (known as Indexed) : indexOf(content);
    if (!isKept) indexes.set(holder, indexed);
    indexed.history.add(message);
    const matches = indexed.search.findMatches(message.length, depth, inheritance.recents);
    indexed.search.takeBack(message.length);
    if (!isKept || matches.every((match) => isTrue(match, message, content))) return matches;
  }
}
