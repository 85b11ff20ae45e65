import { checkGzip } from "./gzip.js";
import { checkDefaultIsUsed } from "./kernel-calls.js";
import { checkMessages, checkOneCall, checkRanges } from "./one-call.js";
import { checkPako } from "./pako.js";
import { lines, text } from "./samples.js";
import { checkTar } from "./tar.js";
import { check, failureOf } from "./tools.js";
import { checkWebStreams, pipeBytes } from "./web-streams.js";
import { checkZip } from "./zip.js";
import { checkZstd } from "./zstd.js";

async function checkBackend(library) {
  const backend = library.defaultBackend();
  if (backend.name === "wasm") {
    check(library.wasmBackend() === backend, "wasmBackend gives the default backend");
  } else {
    const error = await failureOf(Promise.resolve().then(library.wasmBackend));
    check(error?.code === "WASM_UNAVAILABLE", "asking for wasm by name fails where it cannot run");
  }
  const packed = library.compress(text);
  const table = library.trainTable(lines.slice(0, 100));
  const message = library.compressMessage(lines[0], table);
  await checkDefaultIsUsed(backend, {
    packStream: {
      compress: () => library.compress(text),
      compressMessage: () => library.compressMessage(lines[0], table),
      compressStream: () => pipeBytes(text, library.compressStream()),
    },
    decodeStreams: {
      decompress: () => library.decompress(packed),
      decompressText: () => library.decompressText(packed),
      decompressRange: () => library.decompressRange(packed, 0, 10),
      decompressMessage: () => library.decompressMessage(message, table),
      decompressStream: () => pipeBytes(packed, library.decompressStream()),
    },
  });
  return backend.name;
}

/**
 * Checks the entries that imported.js lists, and the stand-ins for pako. It reports the backend, and
 * digests of what they wrote.
 */
export async function checkLibrary({ library, gzip, password, tar, zip, zstd }, standIns) {
  const backend = await checkBackend(library);
  await checkRanges(library);
  const digests = {
    ...(await checkOneCall(library)),
    ...(await checkMessages(library)),
    ...(await checkWebStreams(library)),
    ...(await checkGzip(library, gzip)),
    ...(await checkZstd(library, zstd)),
    ...(await checkZip(zip, password)),
    ...(await checkTar(tar)),
    ...(await checkPako(standIns)),
  };
  return { backend, digests };
}
