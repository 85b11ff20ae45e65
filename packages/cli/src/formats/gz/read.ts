// A gzip member may repeat any of its last 32 KiB, and only decoding finds its end, so reading takes one thread.
import { HuffpackError, Inflater, readGzipHeader } from "@huffpack/wasm/gzip";
import type { CodingOptions } from "../../coding/options.js";
import { pump } from "../../coding/pump.js";
import { CHUNK_BYTES, type Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import type { Description, Origin } from "../format.js";
import { gzipBackend } from "./backend.js";

export function decompress(input: Input, output: Output, options: CodingOptions): Promise<void> {
  const inflater = new Inflater("gzip", { backend: gzipBackend(options.backend), maxOutputBytes: options.maxOutput });
  return pump(input, inflater, output, CHUNK_BYTES);
}

export async function readOrigin(input: Input): Promise<Origin> {
  const { nameBytes, mtime } = readGzipHeader(await input.fill(new Uint8Array(CHUNK_BYTES)));
  return { name: nameBytes, mtime };
}

/** Decodes each member in turn, because the size at a file's end is only the last member's, and only up to 4 GiB. */
export async function describe(input: Input): Promise<Description> {
  const description = { compressedBytes: 0, originalBytes: 0, frames: 0, checksum: "CRC-32", blocks: {} };
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  const newMember = (): Inflater => new Inflater("gzip", { stopAtEnd: true });
  const trailingData = (): Error => new Error("other data follows the compressed data");
  let member: Inflater | undefined = newMember();
  let memberStart = 0;
  let isPadded = false;

  function drain(inflater: Inflater): void {
    try {
      for (let piece = inflater.read(buffer); piece !== undefined; piece = inflater.read(buffer)) {
        description.originalBytes += piece.length;
      }
    } catch (error) {
      throw description.frames > 0 && error instanceof HuffpackError && error.code === "NOT_HUFFPACK"
        ? trailingData()
        : error;
    }
  }

  for await (const chunk of input.chunks()) {
    const chunkStart = description.compressedBytes;
    description.compressedBytes += chunk.length;
    for (let at = 0; at < chunk.length; ) {
      isPadded ||= member === undefined && chunk[at] === 0;
      if (isPadded) {
        if (chunk[at++] !== 0) throw trailingData();
        continue;
      }
      member ??= newMember();
      member.write(chunk.subarray(at));
      drain(member);
      if (!member.isComplete) break;
      description.frames++;
      memberStart += member.bytesRead;
      at = memberStart - chunkStart;
      member = undefined;
    }
  }
  // A member that is still open was cut short, and says so.
  member?.end();
  if (member !== undefined) drain(member);
  return description;
}
