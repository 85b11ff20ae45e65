import type { BinaryInput } from "../../arguments/input.js";
import { checkOutputLimit, ONE_CALL_MAX_OUTPUT_BYTES, outputLimit } from "../../arguments/options.js";
import { decodeUtf8 } from "../../arguments/text.js";
import { LookAhead } from "../../streams/look-ahead.js";
import { bytesOf, type ChunkStream, type Pieces, streamOf } from "../../streams/pieces.js";
import { type PassingEntry, passingEntries, zerosOf } from "./passing-entries.js";
import { nameDecoder, type TarEntryInfo, type TarReadOptions } from "./read-options.js";

/** It can be read once, and only until the next is asked for. The data of a link or a hard link is its target. */
export interface TarStreamEntry extends TarEntryInfo {
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** Reads UTF-8, and refuses other bytes. */
  text(): Promise<string>;
  stream(): ReadableStream<Uint8Array<ArrayBuffer>>;
}

/**
 * Goes through a tar archive as it arrives. Only headers have a checksum, so a file is sure to be whole only once the loop has
 * ended without an error from the codec around the archive.
 *
 * @throws {TypeError | RangeError} For a bad argument. The iteration throws a `HuffpackError` for bad data.
 * @example
 * for await (const entry of untarStream(response.body.pipeThrough(inflateStream("gzip")))) show(entry.name);
 */
export function untarStream(
  stream: ChunkStream<BinaryInput>,
  options: TarReadOptions = {},
): AsyncGenerator<TarStreamEntry, void> {
  const decode = nameDecoder(options);
  const [limit, input] = [outputLimit(options, Infinity), new LookAhead(stream)];
  const gatheredLimit = limit < Infinity ? limit : ONE_CALL_MAX_OUTPUT_BYTES;
  let totalBytes = 0;

  async function* piecesOf(entry: PassingEntry): Pieces {
    const [{ size }, , target] = entry.named;
    totalBytes += size;
    checkOutputLimit(totalBytes, limit);
    if (target) yield new Uint8Array(target.bytes);
    for await (const part of entry.parts()) yield* typeof part === "number" ? zerosOf(part) : [new Uint8Array(part)];
  }

  async function* entries(): AsyncGenerator<TarStreamEntry, void> {
    for await (const entry of passingEntries(input, decode, limit)) {
      const [info] = entry.named;
      let gathering: Promise<Uint8Array<ArrayBuffer>> | undefined;
      async function bytes(): Promise<Uint8Array<ArrayBuffer>> {
        checkOutputLimit(info.size, gatheredLimit);
        gathering = bytesOf(piecesOf(entry), Infinity);
        return gathering;
      }
      try {
        yield { ...info, bytes, text: async () => decodeUtf8(await bytes()), stream: () => streamOf(piecesOf(entry)) };
      } finally {
        // A loop that says `return entry.bytes()` is left before that has settled.
        await gathering?.catch(() => {});
      }
    }
  }
  return entries();
}
