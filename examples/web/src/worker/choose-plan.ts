import { type Backend, defaultBackend, jsBackend } from "@huffpack/wasm";
import {
  decodeStream,
  type FileFormat,
  type ForeignKind,
  kindOfName,
  kindOfStart,
  SIGNATURE_BYTES,
} from "@huffpack/wasm/formats";
import { PlainError } from "./plain-message.js";
import type { FileJob, Plan, Settings } from "./protocol.js";

type Kind = FileFormat | ForeignKind | undefined;

function readable(kind: Kind): FileFormat | undefined {
  return kind === undefined || "opener" in kind ? undefined : kind;
}

/** What a compressed file holds, by its first bytes. Any damage is left for the restoring to find. */
async function kindInside(file: File, { name }: FileFormat): Promise<Kind> {
  const reader = file.stream().pipeThrough(decodeStream(name)).getReader();
  const start: number[] = [];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read())
      if (start.push(...next.value.subarray(0, SIGNATURE_BYTES)) >= SIGNATURE_BYTES) break;
    await reader.cancel();
  } catch {
    return undefined;
  }
  return kindOfStart(Uint8Array.from(start));
}

/** Unless told otherwise, opens a file that begins or is named like a compressed one, and compresses any other. */
export async function choosePlan({ file, action, format }: FileJob): Promise<Plan> {
  if (action === "compress") return { action, format };
  const byStart = kindOfStart(new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer()));
  const byName = kindOfName(file.name)?.kind;
  // A few kinds have no first bytes to know them by.
  const kind = byStart ?? (byName?.signatures.length === 0 ? byName : readable(byName));
  if (kind !== undefined && "opener" in kind) {
    const advice = action === "auto" ? " To compress it again all the same, choose Compress." : "";
    throw new PlainError(
      `This is ${kind.title}, which huffpack cannot restore. The command ${kind.opener} can.${advice}`,
    );
  }
  // Documents such as .docx are archives too, but whoever brings one most likely wants it compressed.
  const isDocument = kind?.name === "zip" && readable(byName) === undefined;
  if (action === "auto" && (kind === undefined || isDocument)) return { action: "compress", format };
  const inside = action === "auto" && kind?.isArchive === false ? readable(await kindInside(file, kind)) : undefined;
  return inside?.name === "tar"
    ? { action: "restore", format: inside, wrapping: kind }
    : { action: "restore", format: kind ?? format };
}

export function chooseBackend({ backend }: Settings): Backend {
  return backend === "js" ? jsBackend() : defaultBackend();
}
