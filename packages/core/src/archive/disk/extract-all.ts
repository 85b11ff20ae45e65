import type { OnLeftover } from "../../disk/files.js";
import type { ArchiveEntry } from "../entries.js";
import { Extraction, type ExtractionRules } from "./extraction.js";

/** An extraction for the library's functions, which have no way to warn. So what cannot be tidied up is an error. */
export async function extractAll<Entry extends ArchiveEntry>(
  entries: Iterable<Entry> | AsyncIterable<Entry>,
  folder: string,
  rules: ExtractionRules<Entry>,
): Promise<void> {
  let leftover: unknown;
  const onLeftover: OnLeftover = (_path, _problem, cause) => {
    leftover ??= cause;
  };
  await new Extraction({ ...rules, onLeftover }).run(entries, folder);
  if (leftover !== undefined) throw leftover;
}
