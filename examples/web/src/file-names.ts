import type { Action } from "./worker/protocol.js";

const EXTENSION = ".hfp";

export function hasHuffpackExtension(name: string): boolean {
  return name.toLowerCase().endsWith(EXTENSION);
}

/** The name to download a result under. */
export function outputName(inputName: string, action: Action): string {
  if (action === "compress") return inputName + EXTENSION;
  if (!hasHuffpackExtension(inputName)) return `${inputName}.restored`;
  return inputName.slice(0, -EXTENSION.length) || "restored";
}
