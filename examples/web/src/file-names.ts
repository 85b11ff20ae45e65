import { type FileFormat, kindOfName } from "@huffpack/wasm/formats";
import type { Action } from "./worker/protocol.js";

/** Controls, line separators, and the marks that reorder text and so can disguise an extension. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** The name to download a result under. */
export function outputName(inputName: string, action: Action, format: FileFormat): string {
  if (action === "compress") return inputName + Object.keys(format.endings)[0];
  const found = kindOfName(inputName);
  if (found === undefined || "opener" in found.kind || found.kind.isArchive) return `${inputName}.restored`;
  return found.restoredName;
}

/** The name to download an entry under: the last part of its path. */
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
