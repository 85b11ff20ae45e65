import { basename } from "node:path";
import { Deflater, type DeflaterOptions } from "@huffpack/wasm/gzip";
import { backendNamed } from "../../coding/backends.js";
import { bytesBeforeThreads, pump } from "../../coding/pump.js";
import type { Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { systemPath } from "../../files/paths.js";
import type { CompressOptions } from "../format.js";

/** The inputs from which workers repay their start, by level from 1. */
const BREAK_EVEN_BYTES = [16, 12, 12, 8, 8, 6, 4, 2, 2].map((mebibytes) => mebibytes << 20);
const HUFFMAN_ONLY_BREAK_EVEN_BYTES = 96 << 20;
/** No piece from a `Deflater` is larger. */
const PIECE_BYTES = 1 << 20;

export interface GzOptions extends CompressOptions {
  huffmanOnly?: boolean;
}

export async function compress(input: Input, output: Output, options: GzOptions): Promise<void> {
  const { level, huffmanOnly } = options;
  const origin = options.name === false ? {} : originOf(input);
  const settings: DeflaterOptions = { backend: backendNamed(options.backend), level, huffmanOnly, ...origin };
  const breakEvenBytes = huffmanOnly ? HUFFMAN_ONLY_BREAK_EVEN_BYTES : BREAK_EVEN_BYTES[level - 1];
  const soloBytes = bytesBeforeThreads(input, options, breakEvenBytes);
  if (soloBytes === undefined) return pump(input, new Deflater("gzip", settings), output, PIECE_BYTES);
  const { compressing, onThreads } = await import("./threaded.js");
  return onThreads(compressing(input, settings, soloBytes), output, options);
}

/** The header has room for the times from 1970 to 2106. Any other is left out. */
function originOf({ isNamedFile, path, stats }: Input): Pick<DeflaterOptions, "name" | "mtime"> {
  if (!isNamedFile) return {};
  const seconds = stats.mtimeMs / 1000;
  return { name: systemPath(basename(path)), mtime: seconds >= 0 && seconds < 2 ** 32 ? seconds : undefined };
}
