import type { ReadingOptions } from "../coding/options.js";
import { Input, inputName, STANDARD_STREAM } from "../files/input.js";
import { printOutput } from "../files/output.js";
import type { Description, ListedEntry } from "../formats/format.js";
import { explained, formatOfPath, formatToRead, type NamingOptions } from "../formats/recognise.js";
import { DEFAULT_FORMAT } from "../formats/table.js";
import { isTerminal, STDIN } from "../terminal/descriptors.js";
import { printable, printableJson } from "../terminal/notices.js";
import { formatShare, formatTable } from "../terminal/units.js";
import { UsageError } from "../usage-error.js";
import { checkOnly, completedPath, reasonToSkip } from "./compressed-files.js";
import { forEachFile } from "./for-each-file.js";

export interface InfoOptions extends NamingOptions, ReadingOptions {
  json?: boolean;
  recursive?: boolean;
}

interface FileInfo extends Description {
  file: string;
}

const KIND_NOTES: Partial<Record<ListedEntry["kind"], string>> = {
  link: "link",
  hardlink: "hard link",
  other: "device or FIFO",
};

/** Runs `info` and `-l`. */
export async function runInfo(paths: string[], options: InfoOptions): Promise<void> {
  if ((paths.length === 0 || paths.includes(STANDARD_STREAM)) && isTerminal(STDIN))
    throw new UsageError("name the compressed files to describe");
  const files: FileInfo[] = [];
  const sources = paths.map((path) => completedPath(path, options));
  await forEachFile(sources, { ...options, readsAnything: true }, async (path, isNamed) => {
    const isWanted = isNamed || (await isListedFromFolder(path, options));
    if (isWanted) files.push({ file: path, ...(await describe(path, options)) });
  });
  if (options.json) return printOutput(`${printableJson(files.map(toJson))}\n`);
  for (const { file, entries } of files) {
    if (entries === undefined) continue;
    const title = files.length > 1 ? `${printable(inputName(file))}:\n` : "";
    const heads = ["compressed", "original", "mode", "modified", "name"];
    printOutput(`${title}${formatTable([heads, ...entries.map(toEntryRow)])}\n`);
  }
  if (files.length > 0)
    printOutput(
      formatTable([["compressed", "original", "ratio", "frames", "checksum", "blocks", "name"], ...files.map(toRow)]),
    );
}

async function isListedFromFolder(path: string, options: NamingOptions): Promise<boolean> {
  const { describe } = formatOfPath(path) ?? DEFAULT_FORMAT;
  return describe !== undefined && (await reasonToSkip(path, options)) === undefined;
}

async function describe(path: string, options: InfoOptions): Promise<Description> {
  const input = new Input(path);
  try {
    const start = await input.peek(options.extract);
    const format = formatToRead(path, start, options);
    checkOnly(format, options);
    if (format.describe === undefined) {
      throw new Error(`the ${format.name} format does not state its sizes; -tv decodes it and shows them`);
    }
    return await format
      .describe(input, options)
      .catch((error: unknown) => Promise.reject(explained(error, start, format, options)));
  } finally {
    input.close();
  }
}

function toJson({ file, compressedBytes, originalBytes, frames, checksum, blocks, entries }: FileInfo): object {
  const ratio = originalBytes === 0 ? null : compressedBytes / originalBytes;
  return {
    file,
    compressedBytes,
    originalBytes,
    ratio,
    frames,
    checksums: checksum === null ? null : checksum !== undefined,
    blocks,
    entries: entries?.map(toEntryJson),
  };
}

/** Bytes, such as those of a raw name, are left out. */
function toEntryJson({ climbingName: _, ...entry }: ListedEntry): object {
  const fields = Object.entries(entry).filter(([, value]) => !ArrayBuffer.isView(value));
  return { ...Object.fromEntries(fields), mode: entry.mode ?? null };
}

function toEntryRow({
  name,
  kind,
  size,
  compressedSize,
  isEncrypted,
  mtime,
  mode,
  target,
  climbingName,
}: ListedEntry): string[] {
  const local = new Date(mtime.getTime() - 60_000 * mtime.getTimezoneOffset());
  const time = local.toISOString().replace(/T(\d\d:\d\d).*/, " $1");
  const notes =
    (kind in KIND_NOTES ? `  (${KIND_NOTES[kind]}${target === undefined ? "" : ` to ${printable(target)}`})` : "") +
    (isEncrypted ? "  (encrypted)" : "") +
    (climbingName === undefined ? "" : `  (stored as ${printable(climbingName)})`);
  return [String(compressedSize ?? "-"), String(size), mode?.toString(8) ?? "-", time, printable(name) + notes];
}

function toRow({ file, compressedBytes, originalBytes, frames, checksum, blocks }: FileInfo): string[] {
  const types = Object.entries(blocks).flatMap(([type, count]) => (count === 0 ? [] : [`${count} ${type}`]));
  const name = printable(inputName(file));
  const sizes = [String(compressedBytes), String(originalBytes), formatShare(compressedBytes, originalBytes)];
  const blockList = Object.keys(blocks).length === 0 ? "-" : types.join(", ") || "none";
  return [...sizes, String(frames), checksum === null ? "-" : (checksum ?? "none"), blockList, name];
}
