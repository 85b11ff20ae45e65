// A gzip member may repeat any of its last 32 KiB, and only decoding finds its end, so reading takes one thread.
import { Inflater, readGzipHeader } from "#core/gzip.js";
import { readOptionsOf } from "../../coding/backends.js";
import type { CodingOptions } from "../../coding/options.js";
import { CHUNK_BYTES, type Input } from "../../files/input.js";
import { Output } from "../../files/output.js";
import type { Description, Origin } from "../format.js";
import { pumpToTrailingData } from "../trailing-data.js";

export function decompress(input: Input, output: Output, options: CodingOptions): Promise<void> {
  const inflater = new Inflater("gzip", readOptionsOf(options));
  return pumpToTrailingData(input, inflater, output);
}

export async function readOrigin(input: Input): Promise<Origin> {
  const { nameBytes, mtime } = readGzipHeader(await input.fill(new Uint8Array(CHUNK_BYTES)));
  return { name: nameBytes, mtime };
}

/** Decodes everything, because the size at a file's end is only the last member's, and only up to 4 GiB. */
export async function describe(input: Input): Promise<Description> {
  const [inflater, output] = [new Inflater("gzip"), new Output("nowhere")];
  await pumpToTrailingData(input, inflater, output);
  const sizes = { compressedBytes: input.position, originalBytes: output.size };
  return { ...sizes, frames: inflater.memberCount, checksum: "CRC-32", blocks: {} };
}
