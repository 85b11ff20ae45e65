import { HuffpackError, openZip, type ZipEntry } from "@huffpack/wasm/zip";
import { printable } from "../file-names.js";
import { chooseBackend } from "./choose-plan.js";
import { collectBlob } from "./collect-blob.js";
import { countingStream } from "./counting-stream.js";
import { PlainError } from "./plain-message.js";
import type { EntryJob, ListedEntry } from "./protocol.js";

/** Reads only the archive's directory. */
export async function listEntries(archive: File): Promise<ListedEntry[]> {
  const { entries } = await openZip(archive);
  return entries.map(({ name, kind, size, mtime, isEncrypted }, index) => ({
    index,
    name,
    kind,
    size,
    mtime,
    isEncrypted,
  }));
}

/** Gives an entry's contents only once all of them have been checked. */
export async function extractEntry(
  job: EntryJob,
  onProgress: (fraction: number) => void,
): Promise<{ name: string; output: Blob }> {
  const { entries } = await openZip(job.archive, { backend: chooseBackend(job) });
  const entry = entries[job.index];
  const counter = countingStream<Uint8Array<ArrayBuffer>>((writtenBytes) =>
    onProgress(writtenBytes / (entry.size || 1)),
  );
  try {
    return {
      name: entry.name,
      output: await collectBlob(entry.stream().pipeThrough(counter)),
    };
  } catch (error) {
    if (!(error instanceof HuffpackError)) throw error;
    throw new PlainError(`${printable(entry.name)} ${faultOf(entry, error)}, so it cannot be saved.`);
  }
}

function faultOf({ isEncrypted }: ZipEntry, { code }: HuffpackError): string {
  if (isEncrypted) return "is encrypted";
  return code === "UNSUPPORTED" ? "is compressed by a method that this page lacks" : "is damaged";
}
