import { countCalls } from "./kernel-calls.js";
import { text } from "./samples.js";
import { check, checkSame, chunksOf, digest, failureOf, joinBytes, settle } from "./tools.js";

export async function pipeBytes(bytes, stream) {
  const chunks = chunksOf(bytes, 50_001);
  const pieces = [];
  await new ReadableStream({ pull: (source) => (chunks.length > 0 ? source.enqueue(chunks.shift()) : source.close()) })
    .pipeThrough(stream)
    .pipeTo(new WritableStream({ write: (piece) => void pieces.push(piece) }));
  return joinBytes(pieces);
}

async function checkFlush({ compressStream, decompressStream }) {
  const stream = compressStream();
  const writer = stream.writable.getWriter();
  const reader = stream.readable.pipeThrough(decompressStream()).getReader();
  for (const chunks of [[text.subarray(0, 100)], chunksOf(text.subarray(100, 400), 100)]) {
    const writes = chunks.map((chunk) => writer.write(chunk));
    stream.flush();
    checkSame((await reader.read()).value, joinBytes(chunks), "what was written before a flush");
    await Promise.all(writes);
  }
  const [, { done }] = await Promise.all([writer.close(), reader.read()]);
  check(done, "a flushed stream ends");
}

async function checkBackpressure({ compress, decompressStream, defaultBackend }) {
  const size = 16 << 20;
  const packed = compress(new Uint8Array(size));
  await countCalls(defaultBackend(), "checksum", async (blocksDecoded) => {
    const { readable, writable } = decompressStream();
    const writer = writable.getWriter();
    const written = Promise.all([writer.write(packed), writer.close()]);
    await settle();
    check(blocksDecoded() <= 4, "a stalled reader stops the decoder within a few blocks");
    let received = 0;
    const count = (piece) => {
      received += piece.length;
    };
    await Promise.all([written, readable.pipeTo(new WritableStream({ write: count }))]);
    check(received === size && blocksDecoded() > 16, "the decoder goes on when the reader does");
  });
}

export async function checkWebStreams(library) {
  const { compress, compressStream, decompressStream, HuffpackError } = library;
  const packed = await pipeBytes(text, compressStream({ level: 6 }));
  checkSame(packed, compress(text, { level: 6 }), "compressStream");
  checkSame(await pipeBytes(packed, decompressStream()), text, "decompressStream");

  // The runtime's own streams take other paths through it than those made in JavaScript.
  const body = new Response(packed).body.pipeThrough(decompressStream());
  checkSame(new Uint8Array(await new Response(body).arrayBuffer()), text, "a response body");
  const fromBlob = new Blob([text]).stream().pipeThrough(compressStream({ level: 6 }));
  checkSame(new Uint8Array(await new Response(fromBlob).arrayBuffer()), packed, "a Blob's stream");

  for (const size of [0, 1000, packed.length - 1]) {
    const error = await failureOf(pipeBytes(packed.subarray(0, size), decompressStream()));
    check(error instanceof HuffpackError && error.code === "TRUNCATED", `a stream cut at ${size} fails (${error})`);
  }
  await checkFlush(library);
  await checkBackpressure(library);
  return { "web stream": await digest(packed) };
}
