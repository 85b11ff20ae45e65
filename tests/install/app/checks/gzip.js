import { onBackend } from "./kernel-calls.js";
import { text } from "./samples.js";
import { check, checkSame, digest, failureOf, joinBytes } from "./tools.js";
import { pipeBytes } from "./web-streams.js";

function codeWhole(coder, bytes) {
  coder.write(bytes);
  coder.end();
  const pieces = [];
  for (let piece = coder.read(); piece !== undefined; piece = coder.read()) pieces.push(piece);
  return joinBytes(pieces);
}

async function checkFormat(entry, backendName, format, pack, unpack) {
  const packing = (call) => onBackend(backendName, "countTokens", call);
  const unpacking = (call) => onBackend(backendName, "decodeSymbols", call);
  const packed = await packing(() => pack(text));
  checkSame(await packing(() => codeWhole(new entry.Deflater(format), text)), packed, `a Deflater of ${format}`);
  checkSame(await packing(() => pipeBytes(text, entry.deflateStream(format))), packed, `deflateStream of ${format}`);
  checkSame(await unpacking(() => unpack(packed)), text, format);
  checkSame(await unpacking(() => codeWhole(new entry.Inflater(format), packed)), text, `an Inflater of ${format}`);
  checkSame(await unpacking(() => pipeBytes(packed, entry.inflateStream(format))), text, `inflateStream of ${format}`);

  checkSame(await pipeBytes(packed, new DecompressionStream(format)), text, `our ${format}, read by the runtime,`);
  checkSame(unpack(await pipeBytes(text, new CompressionStream(format))), text, `the runtime's ${format}`);

  const error = await failureOf(pipeBytes(packed.subarray(0, -1), entry.inflateStream(format)));
  check(error instanceof entry.HuffpackError && error.code === "TRUNCATED", `truncated ${format} fails (${error})`);
  return digest(packed);
}

async function checkFlush({ deflateStream, inflateStream }) {
  const stream = deflateStream("gzip");
  const writer = stream.writable.getWriter();
  const reader = stream.readable.pipeThrough(inflateStream("gzip")).getReader();
  const written = writer.write(text.subarray(0, 100));
  stream.flush();
  checkSame((await reader.read()).value, text.subarray(0, 100), "what was written before a sync flush");
  const [, , { done }] = await Promise.all([written, writer.close(), reader.read()]);
  check(done, "a flushed gzip stream ends");
}

/** Checks the /gzip entry of huffpack, and gives digests of what it wrote. */
export async function checkGzip(library, entry) {
  const backendName = library.defaultBackend().name;
  const digests = {
    gzip: await checkFormat(entry, backendName, "gzip", entry.gzip, entry.gunzip),
    zlib: await checkFormat(entry, backendName, "deflate", entry.deflate, entry.inflate),
    "raw DEFLATE": await checkFormat(entry, backendName, "deflate-raw", entry.deflateRaw, entry.inflateRaw),
  };

  const sample = text.subarray(0, 50_000);
  const backend = library.jsBackend();
  for (const options of [{ level: 1 }, { level: 9, name: "café", mtime: new Date(1e12) }, { huffmanOnly: true }]) {
    const packed = entry.gzip(sample, options);
    const onJs = await onBackend("js", "countTokens", () => entry.gzip(sample, { ...options, backend }));
    checkSame(onJs, packed, "gzip on the js backend");
    checkSame(await onBackend("js", "decodeSymbols", () => entry.gunzip(packed, { backend })), sample, "gunzip on js");
    check(entry.readGzipHeader(packed).name === options.name, "a gzip header keeps its name");
    digests[`gzip with ${JSON.stringify(options)}`] = await digest(packed);
  }
  check(entry.crc32("123456789") === 0xcbf43926 && entry.adler32("abc") === 0x024d0127, "the checksums are right");
  await checkFlush(entry);
  return digests;
}
