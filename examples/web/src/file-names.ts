import type { Action, Format, Settings } from "./worker/protocol.js";

/** Controls, line separators, and the marks that reorder text and so can disguise an extension. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Each extension, with what takes its place in the restored name. */
const EXTENSIONS: [extension: string, format: Format, restored: string][] = [
  [".hfp", "hfp", ""],
  [".gz", "gz", ""],
  [".tgz", "gz", ".tar"],
];

function extensionOf(name: string): (typeof EXTENSIONS)[number] | undefined {
  return EXTENSIONS.find(([extension]) => name.toLowerCase().endsWith(extension));
}

export function formatOfName(name: string): Format | undefined {
  return extensionOf(name)?.[1];
}

/** The name to download a result under. */
export function outputName(inputName: string, action: Action, format: Settings["format"]): string {
  if (action === "compress") return `${inputName}.${format}`;
  const found = extensionOf(inputName);
  if (found === undefined) return `${inputName}.restored`;
  const [extension, , restored] = found;
  return (inputName.slice(0, -extension.length) || "restored") + restored;
}

/** The name to download a zip entry under: the last part of its path. */
export function savedName(entryName: string): string {
  return entryName.slice(entryName.lastIndexOf("/") + 1).replace(CONTROLS, "_");
}

/** A name to show, with its control characters as escapes. */
export function printable(name: string): string {
  return name.replace(CONTROLS, (control) => {
    const hex = control.charCodeAt(0).toString(16);
    return hex.length <= 2 ? `\\x${hex.padStart(2, "0")}` : `\\u{${hex}}`;
  });
}
