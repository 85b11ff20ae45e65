// A gzip member may repeat any of its last 32 KiB, and only decoding finds its end, so reading takes one thread.
import { HuffpackError, Inflater, readGzipHeader } from "#core/gzip.js";
import { readOptionsOf } from "../../coding/backends.js";
import type { CodingOptions } from "../../coding/options.js";
import { type Coder, pump } from "../../coding/pump.js";
import { CHUNK_BYTES, type Input } from "../../files/input.js";
import { Output } from "../../files/output.js";
import type { Description, Origin } from "../format.js";
import { TrailingData } from "../trailing-data.js";

export function decompress(input: Input, output: Output, options: CodingOptions): Promise<void> {
  const inflater = new Inflater("gzip", readOptionsOf(options));
  return inflate(input, inflater, output);
}

export async function readOrigin(input: Input): Promise<Origin> {
  const { nameBytes, mtime } = readGzipHeader(await input.fill(new Uint8Array(CHUNK_BYTES)));
  return { name: nameBytes, mtime };
}

/** Decodes everything, because the size at a file's end is only the last member's, and only up to 4 GiB. */
export async function describe(input: Input): Promise<Description> {
  const [inflater, output] = [new Inflater("gzip"), new Output("nowhere")];
  await inflate(input, inflater, output);
  const sizes = { compressedBytes: input.position, originalBytes: output.size };
  return { ...sizes, frames: inflater.memberCount, checksum: "CRC-32", blocks: {} };
}

async function inflate(input: Input, inflater: Inflater, output: Output): Promise<void> {
  // Trailing data shows by its second byte. So of what came before the latest chunk, only the last byte may be part
  // of it, apart from zeros.
  let latestChunk: Uint8Array = new Uint8Array(0);
  let [byteBefore, lastByte] = [0, 0];
  const coder: Coder = {
    write(chunk) {
      [latestChunk, byteBefore, lastByte] = [chunk, lastByte, chunk[chunk.length - 1]];
      inflater.write(chunk);
    },
    end: () => inflater.end(),
    read: (into) => inflater.read(into),
  };
  try {
    await pump(input, coder, output, CHUNK_BYTES);
  } catch (error) {
    if (!(error instanceof HuffpackError && error.code === "TRAILING_DATA")) throw error;
    const trailing = Buffer.concat([Buffer.of(byteBefore), latestChunk]).subarray(inflater.bytesRead - input.position);
    input.putBack(trailing.subarray(trailing.findIndex((byte) => byte !== 0)));
    throw new TrailingData(inflater.bytesRead);
  }
}
