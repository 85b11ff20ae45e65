import type { Action, Format } from "./worker/protocol.js";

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
export function outputName(inputName: string, action: Action, format: Format): string {
  if (action === "compress") return `${inputName}.${format}`;
  const found = extensionOf(inputName);
  if (found === undefined) return `${inputName}.restored`;
  const [extension, , restored] = found;
  return (inputName.slice(0, -extension.length) || "restored") + restored;
}
