import { type ZipStreamInput, zipStream } from "@huffpack/wasm/zip";
import { chooseBackend } from "./choose-plan.js";
import { collectBlob } from "./collect-blob.js";
import { countingStream } from "./counting-stream.js";
import { PlainError } from "./plain-message.js";
import type { Member, Settings, Zipped } from "./protocol.js";

/** A browser takes longer to deliver a small file than huffpack takes to code it, so many are read at once. */
const BATCH_MEMBERS = 32;
const SMALL_FILE_BYTES = 2 ** 20;

export function totalBytes(members: Member[]): number {
  return members.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
}

/** Streams files and folders into a zip archive. `onProgress` is given the fraction of their bytes that has been read. */
export async function zipMembers(
  members: Member[],
  settings: Settings,
  onProgress: (fraction: number) => void,
): Promise<Zipped> {
  const backend = chooseBackend(settings);
  const inputBytes = totalBytes(members);
  const entries = entriesOf(members, (readBytes) => onProgress(readBytes / (inputBytes || 1)));
  try {
    const output = await collectBlob(zipStream(entries, { backend, level: settings.level }));
    return {
      format: settings.format,
      backend: backend.name,
      output,
      inputBytes,
      fileCount: members.filter(({ file }) => file).length,
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new PlainError("Two of these have the same name, or one has a name that a zip archive cannot hold.");
  }
}

async function* entriesOf(members: Member[], onCount: (readBytes: number) => void): AsyncGenerator<ZipStreamInput> {
  let doneBytes = 0;

  async function entryOf({ path: name, modifiedMs, file }: Member): Promise<ZipStreamInput> {
    const mtime = new Date(modifiedMs);
    if (file === undefined) return { name, mtime, kind: "folder" };
    const { size } = file;
    if (size < SMALL_FILE_BYTES) return { name, mtime, size, data: await file.arrayBuffer() };
    const counter = countingStream((readBytes) => onCount(doneBytes + readBytes));
    return { name, mtime, size, data: () => file.stream().pipeThrough(counter) };
  }

  for (let start = 0; start < members.length; start += BATCH_MEMBERS) {
    for (const entry of await Promise.all(members.slice(start, start + BATCH_MEMBERS).map(entryOf))) {
      yield entry;
      doneBytes += entry.size ?? 0;
    }
    onCount(doneBytes);
  }
}
