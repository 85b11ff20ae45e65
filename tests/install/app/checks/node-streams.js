import { once } from "node:events";
import { Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { checkDefaultIsUsed, countCalls, onBackend } from "./kernel-calls.js";
import { text } from "./samples.js";
import { check, checkSame, chunksOf, digest, failureOf, joinBytes, settle } from "./tools.js";

async function pipeBytes(bytes, stream) {
  const pieces = [];
  const write = (piece, _encoding, done) => {
    pieces.push(piece);
    done();
  };
  await pipeline(Readable.from(chunksOf(bytes, 50_001)), stream, new Writable({ write }));
  return joinBytes(pieces);
}

async function checkFlush({ createCompressor, createDecompressor }) {
  const compressor = createCompressor();
  const received = once(compressor.pipe(createDecompressor()), "data");
  compressor.write(text.subarray(0, 100));
  compressor.flush();
  checkSame((await received)[0], text.subarray(0, 100), "what was written before a flush");
  compressor.end();
}

async function checkBackpressure({ compress, defaultBackend }, { createDecompressor }) {
  const size = 16 << 20;
  const packed = compress(new Uint8Array(size));
  await countCalls(defaultBackend(), "checksum", async (blocksDecoded) => {
    const decompressor = createDecompressor();
    decompressor.end(packed);
    await settle();
    check(blocksDecoded() <= 4, "a stalled reader stops the decoder within a few blocks");
    let received = 0;
    for await (const piece of decompressor) received += piece.length;
    check(received === size && blocksDecoded() > 16, "the decoder goes on when the reader does");
  });
}

async function checkGzipStreams(library, gzipStreams) {
  const backendName = library.defaultBackend().name;
  const digests = {};
  for (const [packer, unpacker] of [
    ["createGzip", "createGunzip"],
    ["createDeflate", "createInflate"],
    ["createDeflateRaw", "createInflateRaw"],
  ]) {
    const packed = await onBackend(backendName, "countTokens", () => pipeBytes(text, gzipStreams[packer]()));
    const restored = await onBackend(backendName, "decodeSymbols", () => pipeBytes(packed, gzipStreams[unpacker]()));
    checkSame(restored, text, unpacker);
    const error = await failureOf(pipeBytes(packed.subarray(0, -1), gzipStreams[unpacker]()));
    check(error?.code === "TRUNCATED", `${unpacker} fails on truncated data (${error})`);
    await checkFlush({ createCompressor: gzipStreams[packer], createDecompressor: gzipStreams[unpacker] });
    digests[packer] = await digest(packed);
  }
  return digests;
}

/** Checks the /node and /gzip/node entries of huffpack, and gives digests of what they wrote. */
export async function checkNodeStreams(library, streams, gzipStreams) {
  const { createCompressor, createDecompressor } = streams;
  const packed = await pipeBytes(text, createCompressor());
  checkSame(packed, library.compress(text), "createCompressor");
  checkSame(await pipeBytes(packed, createDecompressor()), text, "createDecompressor");
  const error = await failureOf(pipeBytes(packed.subarray(0, -1), createDecompressor()));
  check(error instanceof library.HuffpackError && error.code === "TRUNCATED", `a truncated stream fails (${error})`);
  await checkFlush(streams);
  await checkBackpressure(library, streams);
  await checkDefaultIsUsed(library.defaultBackend(), {
    packStream: { createCompressor: () => pipeBytes(text, createCompressor()) },
    decodeStreams: { createDecompressor: () => pipeBytes(packed, createDecompressor()) },
  });
  return { "node stream": await digest(packed), ...(await checkGzipStreams(library, gzipStreams)) };
}
