import { formatOfName } from "../file-names.js";
import type { Format, Job, Plan } from "./protocol.js";

const SIGNATURES: [format: Format, firstBytes: number[]][] = [
  ["hfp", [0x89, 0x48, 0x46, 0x50]],
  ["gz", [0x1f, 0x8b]],
];

/** Unless told otherwise, restores a file that begins or is named like a compressed one, and compresses any other. */
export async function choosePlan({ file, action, format }: Job): Promise<Plan> {
  const start = new Uint8Array(await file.slice(0, 4).arrayBuffer());
  const byStart = SIGNATURES.find(([, firstBytes]) => firstBytes.every((byte, index) => start[index] === byte));
  const found = byStart?.[0] ?? formatOfName(file.name);
  if (action === "compress" || (action === "auto" && found === undefined)) return { action: "compress", format };
  return { action: "restore", format: found ?? format };
}
