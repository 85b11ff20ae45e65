import { type Backend, defaultBackend, jsBackend } from "@huffpack/wasm";
import { type FileFormat, type ForeignKind, kindOfName, kindOfStart, SIGNATURE_BYTES } from "@huffpack/wasm/formats";
import { PlainError } from "./plain-message.js";
import type { FileJob, Plan, Settings } from "./protocol.js";

function readable(kind: FileFormat | ForeignKind | undefined): FileFormat | undefined {
  return kind === undefined || "opener" in kind ? undefined : kind;
}

/** Unless told otherwise, restores a file that begins or is named like a compressed one, and compresses any other. */
export async function choosePlan({ file, action, format }: FileJob): Promise<Plan> {
  const byStart = kindOfStart(new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer()));
  const byName = readable(kindOfName(file.name)?.kind);
  // Documents such as .docx are archives too, but whoever brings one most likely wants it compressed.
  const isCompressed = byName !== undefined || readable(byStart)?.isArchive === false;
  if (action === "compress" || (action === "auto" && !isCompressed)) return { action: "compress", format };
  if (byStart !== undefined && "opener" in byStart) {
    throw new PlainError(`This is ${byStart.title}, which huffpack cannot restore. The command ${byStart.opener} can.`);
  }
  return { action: "restore", format: byStart ?? byName ?? format };
}

export function chooseBackend({ backend }: Settings): Backend {
  return backend === "js" ? jsBackend() : defaultBackend();
}
