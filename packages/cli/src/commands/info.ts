import { type BlockType, readParts } from "@huffpack/wasm/blocks";
import { isTerminal, STDIN } from "../files/descriptors.js";
import { forEachFile } from "../files/for-each-file.js";
import { describeForeign, formatOfPath, hasSuffix } from "../files/formats.js";
import { Input, inputName, STANDARD_STREAM } from "../files/input.js";
import { printOutput } from "../files/output.js";
import { PositionedReader } from "../files/positioned-reader.js";
import { printable } from "../terminal/notices.js";
import { formatShare, formatTable } from "../terminal/units.js";
import { UsageError } from "../usage-error.js";

export interface InfoOptions {
  json?: boolean;
  recursive?: boolean;
  quiet?: boolean;
  suffix?: string;
}

interface FileInfo {
  file: string;
  compressedBytes: number;
  originalBytes: number;
  /** Compressed over original size, or `null` if the original is empty. */
  ratio: number | null;
  frames: number;
  /** Whether every frame has them. */
  checksums: boolean;
  blocks: Record<BlockType, number>;
}

/** Runs `info` and `-l`. */
export async function runInfo(paths: string[], options: InfoOptions): Promise<void> {
  if ((paths.length === 0 || paths.includes(STANDARD_STREAM)) && isTerminal(STDIN))
    throw new UsageError("name the .hfp files to describe");
  const files: FileInfo[] = [];
  await forEachFile(paths, { ...options, readsAnything: true }, async (path, isNamed) => {
    if (isNamed || formatOfPath(path) === "hfp" || hasSuffix(path, options.suffix)) files.push(await describe(path));
  });
  if (options.json) printOutput(`${JSON.stringify(files, null, 2)}\n`);
  else if (files.length > 0)
    printOutput(
      formatTable([["compressed", "original", "ratio", "frames", "checksum", "blocks", "name"], ...files.map(toRow)]),
    );
}

async function describe(path: string): Promise<FileInfo> {
  const blocks = { plain: 0, planes: 0, repeats: 0 };
  const info: FileInfo = {
    file: path,
    compressedBytes: 0,
    originalBytes: 0,
    ratio: null,
    frames: 0,
    checksums: true,
    blocks,
  };
  const input = new Input(path);
  let start: Uint8Array = new Uint8Array(0);
  try {
    start = await input.peek();
    for await (const { part } of readParts(new PositionedReader(input))) {
      info.compressedBytes += part.length;
      if (part.kind === "block") blocks[part.type]++;
      if (part.kind === "end") info.originalBytes += part.size;
      if (part.kind === "header") {
        info.frames++;
        info.checksums &&= part.hasChecksums;
      }
    }
  } catch (error) {
    const format = formatOfPath(path) ?? "hfp";
    if (format !== "hfp")
      throw new Error(`the ${format} format does not state its sizes; -tv decodes it and shows them`);
    throw describeForeign(start) ?? error;
  } finally {
    input.close();
  }
  return { ...info, ratio: info.originalBytes === 0 ? null : info.compressedBytes / info.originalBytes };
}

function toRow({ file, compressedBytes, originalBytes, frames, checksums, blocks }: FileInfo): string[] {
  const types = Object.entries(blocks).flatMap(([type, count]) => (count === 0 ? [] : [`${count} ${type}`]));
  const name = printable(inputName(file));
  const sizes = [String(compressedBytes), String(originalBytes), formatShare(compressedBytes, originalBytes)];
  return [...sizes, String(frames), checksums ? "XXH32" : "none", types.join(", ") || "none", name];
}
