// Lists and extracts the entries of an archive. A zip archive is read where it is needed, and a tar archive from its start.
import { decodeStream, type FileFormat } from "@huffpack/wasm/formats";
import { untarStream } from "@huffpack/wasm/tar";
import { HuffpackError, openZip } from "@huffpack/wasm/zip";
import { zipPassword } from "@huffpack/wasm/zip/password";
import { zstdZipMethod } from "@huffpack/wasm/zstd";
import { printable } from "../file-names.js";
import { chooseBackend } from "./choose-plan.js";
import { collectBlob } from "./collect-blob.js";
import { countingStream } from "./counting-stream.js";
import { PasswordError, PlainError } from "./plain-message.js";
import type { Archive, EntryJob, ListedEntry, Settings } from "./protocol.js";

type OnProgress = (fraction: number) => void;

function tarEntries(
  { file, wrapping }: Archive,
  settings: Settings,
  onProgress: OnProgress,
): ReturnType<typeof untarStream> {
  const stream = file.stream().pipeThrough(countingStream((readBytes) => onProgress(readBytes / file.size)));
  const decoder = (format: FileFormat): TransformStream =>
    decodeStream(format.name, { backend: chooseBackend(settings) });
  return untarStream(wrapping ? stream.pipeThrough(decoder(wrapping)) : stream);
}

/** Of a zip archive this reads only the directory. A tar archive is read to its end, and so its checksum is verified. */
export async function listEntries(
  archive: Archive,
  settings: Settings,
  onProgress: OnProgress,
): Promise<ListedEntry[]> {
  if (archive.format.name === "zip") {
    const { entries } = await openZip(archive.file);
    return entries.map(({ name, kind, size, mtime, isEncrypted }, index) => ({
      index,
      name,
      kind,
      size,
      mtime,
      isEncrypted,
    }));
  }
  const entries: ListedEntry[] = [];
  const files = new Map<string, ListedEntry>();
  for await (const { name, kind, size, mtime, target = "" } of tarEntries(archive, settings, onProgress)) {
    // A hard link is saved as the file that it names.
    const original = kind === "hardlink" ? files.get(target) : undefined;
    const entry = { index: entries.length, kind, size, isEncrypted: false, ...original, name, mtime };
    if (entry.kind === "file") files.set(name, entry);
    entries.push(entry);
  }
  return entries;
}

async function extractFromTar(job: EntryJob, onProgress: OnProgress): Promise<Blob> {
  let index = 0;
  for await (const entry of tarEntries(job.archive, job, onProgress))
    if (index++ === job.entry.index) return await collectBlob(entry.stream());
  throw new Error("the archive has changed since it was listed");
}

async function extractFromZip(job: EntryJob, onProgress: OnProgress): Promise<Blob> {
  const password = job.password === "" ? undefined : zipPassword(job.password);
  const { entries } = await openZip(job.archive.file, {
    backend: chooseBackend(job),
    methods: [zstdZipMethod()],
    password,
  });
  const entry = entries[job.entry.index];
  const counter = countingStream<Uint8Array<ArrayBuffer>>((writtenBytes) =>
    onProgress(writtenBytes / (entry.size || 1)),
  );
  return collectBlob(entry.stream().pipeThrough(counter));
}

/** Gives an entry's contents only once all of them have been checked. */
export async function extractEntry(job: EntryJob, onProgress: OnProgress): Promise<Blob> {
  try {
    return await (job.archive.format.name === "zip" ? extractFromZip : extractFromTar)(job, onProgress);
  } catch (error) {
    if (!(error instanceof HuffpackError)) throw error;
    const [name, { code, reason }] = [printable(job.entry.name), error];
    if (reason === "NO_PASSWORD") throw new PasswordError(`${name} is encrypted. Type its password.`);
    if (code === "WRONG_PASSWORD") throw new PasswordError(`That is not the password of ${name}.`);
    if (reason === "PASSWORD_OR_DAMAGE")
      throw new PasswordError(`That is not the password of ${name}, or it is damaged.`);
    const fault = code === "UNSUPPORTED" ? "is stored by a method that this page lacks" : "is damaged";
    throw new PlainError(`${name} ${fault}, so it cannot be saved.`);
  }
}
