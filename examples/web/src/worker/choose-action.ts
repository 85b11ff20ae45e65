import { hasHuffpackExtension } from "../file-names.js";
import type { Action } from "./protocol.js";

const MAGIC = [0x89, 0x48, 0x46, 0x50];

/** Restores a file that is named like a .hfp or begins like one, and compresses any other. */
export async function chooseAction(file: File): Promise<Action> {
  const start = new Uint8Array(await file.slice(0, MAGIC.length).arrayBuffer());
  const hasMagic = MAGIC.every((byte, index) => start[index] === byte);
  return hasMagic || hasHuffpackExtension(file.name) ? "restore" : "compress";
}
