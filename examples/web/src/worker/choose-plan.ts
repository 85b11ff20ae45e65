import { type Backend, defaultBackend, jsBackend } from "@huffpack/wasm";
import { formatOfName } from "../file-names.js";
import type { Action, FileJob, Settings } from "./protocol.js";

type Format = Settings["format"];

const SIGNATURES: [format: Format, firstBytes: number[]][] = [
  ["hfp", [0x89, 0x48, 0x46, 0x50]],
  ["gz", [0x1f, 0x8b]],
  ["zip", [0x50, 0x4b]],
];

/** Unless told otherwise, restores a file that begins or is named like a compressed one, and compresses any other. */
export async function choosePlan({ file, action, format }: FileJob): Promise<{ action: Action; format: Format }> {
  const start = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  const byStart = SIGNATURES.find(([, firstBytes]) => firstBytes.every((byte, index) => start[index] === byte))?.[0];
  const byName = file.name.toLowerCase().endsWith(".zip") ? "zip" : formatOfName(file.name);
  // Documents such as .docx are zip archives too, but whoever brings one most likely wants it compressed.
  const isCompressed = byName !== undefined || (byStart !== undefined && byStart !== "zip");
  if (action === "compress" || (action === "auto" && !isCompressed)) return { action: "compress", format };
  return { action: "restore", format: byStart ?? byName ?? format };
}

export function chooseBackend({ backend }: Settings): Backend {
  return backend === "js" ? jsBackend() : defaultBackend();
}
