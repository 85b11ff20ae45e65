import { createReadStream, statSync } from "node:fs";
import { extractAll } from "../../archive/disk/extract-all.js";
import { diskSettings, type ExtractingOptions, extractingRules } from "../../archive/disk/options.js";
import { checkFilter } from "../../archive/entries.js";
import { isBlob } from "../../archive/entry-data.js";
import { type BinaryInput, binaryToBytes, isInput } from "../../arguments/input.js";
import { outputLimit, refuseCallback } from "../../arguments/options.js";
import type { BackendOption } from "../../backend.js";
import { checked, checkPath, isPath } from "../../disk/files.js";
import { LookAhead } from "../../streams/look-ahead.js";
import { type ChunkStream, chunksOf, closeStream, isChunkStream } from "../../streams/pieces.js";
import { throughCoder } from "../../streams/through-coder.js";
import type { UntarOptions } from "../api/untar.js";
import { BLOCK_BYTES } from "../format/records.js";
import { entryChooser } from "./chosen-entries.js";
import { wrappingOfStart } from "./wrappings.js";

export interface ExtractTarOptions extends UntarOptions, ExtractingOptions, BackendOption {
  /** For Zstandard: the largest window that the archive may ask for. Default 128 MiB. */
  maxWindowBytes?: number | undefined;
}

type Archive = string | URL | ChunkStream<BinaryInput> | BinaryInput | Blob;

const READ_BYTES = 1 << 20;

async function* chunksOfArchive(archive: Archive, stop: AbortSignal): AsyncGenerator<Uint8Array, void> {
  if (!isPath(archive) && isInput(archive)) return yield binaryToBytes(archive);
  if (!isPath(archive)) {
    const stream = isChunkStream(archive) ? archive : archive.stream();
    for await (const chunk of chunksOf<BinaryInput>(stream, stop)) yield binaryToBytes(chunk);
    return;
  }
  const file = createReadStream(archive, { highWaterMark: READ_BYTES });
  const closed = new Promise<void>((resolve) => file.once("close", resolve));
  try {
    yield* chunksOf<Uint8Array>(file, stop);
  } finally {
    await closed;
  }
}

/** The archive without its wrapping, which its first bytes show. */
async function* unwrapped(input: LookAhead, options: ExtractTarOptions): AsyncGenerator<Uint8Array, void> {
  const codec = wrappingOfStart(await input.peek(BLOCK_BYTES));
  async function* rest(): AsyncGenerator<Uint8Array, void> {
    for (let chunk = await input.peek(1); chunk.length > 0; chunk = await input.peek(1)) {
      input.drop(chunk.length);
      yield chunk;
    }
  }
  yield* codec ? throughCoder(rest(), codec.decoding.coder(options, true), codec.pieceBytes) : rest();
}

/**
 * Extracts a tar archive into a folder, which is made if need be. It may be a path, a stream, a `Blob` or bytes, and be
 * wrapped in gzip, Zstandard or `.hfp`. Nothing is written outside that folder, and after an error nothing new stays inside
 * it, unless that error is a failure to delete.
 *
 * @throws {HuffpackError} For bad data, and `UNSAFE_NAME` for an entry that would leave the folder or land on another.
 * @throws {TypeError | RangeError} For a bad argument. Errors of the file system are passed on.
 * @example
 * await extractTar((await fetch(url)).body, "unpacked", { strip: 1, maxOutputBytes: 1e9 });
 */
export async function extractTar(
  archive: Archive,
  folder: string | URL,
  options: ExtractTarOptions = {},
  callback?: never,
): Promise<void> {
  refuseCallback(options, callback);
  const choose = entryChooser(options, ({ info }) => !excluded?.matches(info.name) && isWanted(info));
  const [rules, { excluded, throwIfAborted }] = [extractingRules(options), diskSettings(options)];
  const [isWanted, target] = [checkFilter(options.filter), checkPath("folder", folder)];
  const { backend, maxWindowBytes, signal } = options;
  const path = isPath(archive) ? checkPath("archive", archive) : undefined;
  if (!(path || isInput(archive) || isBlob(archive) || isChunkStream(archive)))
    throw new TypeError("archive must be a path, a stream, a Blob or bytes");

  // A stream that has stalled must not keep an abort or an error waiting.
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  signal?.addEventListener("abort", stop);
  const chunks = chunksOfArchive(path ?? archive, stopping.signal);
  try {
    const own = path === undefined ? undefined : { path, stats: statSync(path, { bigint: true }) };
    const plain = checked(unwrapped(new LookAhead(chunks), { backend, maxWindowBytes }), throwIfAborted);
    const room = { maxOutputBytes: outputLimit(options, -1), limitName: "maxOutputBytes" };
    await extractAll(choose(new LookAhead(plain)), target, { ...rules, archive: own, room, check: throwIfAborted });
  } catch (error) {
    // A stream that is stopped seems to be cut short.
    throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
    await chunks.return();
    if (isChunkStream(archive)) closeStream(archive);
  }
}
