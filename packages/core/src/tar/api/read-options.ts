// The readers' options, and what those make of a header.
import type { EntryInfo } from "../../archive/entries.js";
import { cleanName, cleanPath } from "../../archive/names.js";
import { checkOptions, type OutputLimitOptions } from "../../arguments/options.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { isWindows, probe } from "../../host.js";
import { type ByteString, bytesOfString, type Header, isAscii } from "../format/records.js";

export interface TarReadOptions extends OutputLimitOptions {
  /** For names that are not UTF-8: a label that `TextDecoder` knows, such as "shift_jis". The default is Latin-1. */
  encoding?: string | undefined;
}

/** What is known of an entry without reading its data. */
export interface TarEntryInfo extends EntryInfo {
  /** The name as the archive has it, which may be any path at all. */
  readonly rawName: Uint8Array;
  readonly mode: number;
  /** Where a link leads, which may be anywhere. For a hard link, the `name` of the earlier entry that it shares. */
  readonly target: string | undefined;
}

export interface DecodedName {
  /** Before it is cleaned. */
  readonly text: string;
  readonly bytes: Uint8Array;
  /** It is empty for UTF-8. Two equal names are one name twice only if they agree in this too. */
  readonly spelling: ByteString;
}

export type NameDecoder = (name: ByteString) => DecodedName;

/** Checks the options too. */
export function nameDecoder(options: TarReadOptions): NameDecoder {
  checkOptions(options);
  const { encoding } = options;
  const decoder = encoding === undefined ? undefined : new TextDecoder(encoding);
  return (name) => {
    const bytes = bytesOfString(name);
    const utf8 = isAscii(name) ? name : probe(() => decodeUtf8(bytes));
    const text = utf8 ?? decoder?.decode(bytes) ?? name;
    // Elsewhere a backslash is a letter like any other.
    return {
      text: isWindows() ? text.replaceAll("\\", "/") : text,
      bytes,
      spelling: utf8 !== undefined ? "" : cleanPath(name)[0],
    };
  };
}

export type NamedEntry = [info: TarEntryInfo, name: DecodedName, target: DecodedName | undefined];

export function namedEntry(header: Header, decode: NameDecoder): NamedEntry {
  const { kind, size, mode, mtime } = header;
  const [name, target] = [decode(header.name), kind.endsWith("link") ? decode(header.target) : undefined];
  const info = {
    name: cleanName(name.text + (kind === "folder" ? "/" : ""), kind === "folder"),
    rawName: name.bytes,
    kind,
    size,
    mode,
    mtime,
    target: target && kind === "hardlink" ? cleanName(target.text, false) : target?.text,
  };
  return [info, name, target];
}
