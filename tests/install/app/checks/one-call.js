import { lines, numbers, text } from "./samples.js";
import { check, checkSame, digest, failureOf, joinBytes } from "./tools.js";

export async function checkOneCall(library) {
  const { compress, decompress, jsBackend } = library;
  const digests = {};
  const cases = [
    ["level 1", text, { level: 1 }],
    ["level 6", text, { level: 6 }],
    ["i16", numbers.i16, { layout: "i16" }],
    ["f32", numbers.f32, { layout: "f32" }],
    ["automatic layout", numbers.i16, {}],
  ];
  for (const [name, input, options] of cases) {
    const packed = compress(input, options);
    check(packed.length < input.byteLength, `${name} compresses`);
    checkSame(decompress(packed), new Uint8Array(input.buffer), name);
    checkSame(compress(input, { ...options, backend: jsBackend() }), packed, `${name} on the js backend`);
    digests[name] = await digest(packed);
  }
  return digests;
}

export async function checkMessages({ compressMessage, decompressMessage, loadTable, saveTable, trainTable }) {
  const tables = [0, 2048].map((dictionaryBytes) =>
    loadTable(saveTable(trainTable(lines.slice(0, 500), { dictionaryBytes }))),
  );
  const messages = lines.slice(500, 600).map((line, index) => {
    const table = tables[index % 2];
    const packed = compressMessage(line, table);
    check(new TextDecoder().decode(decompressMessage(packed, table)) === line, "a message comes back");
    return packed;
  });
  const error = await failureOf((async () => decompressMessage(messages[0], tables[1]))());
  check(error?.code === "CHECKSUM_MISMATCH", "a message for another table is refused");
  return { messages: await digest(joinBytes(messages)) };
}

export async function checkRanges({ compress, decompressRange, HuffpackError }) {
  const blob = new Blob([compress(text)]);
  checkSame(await decompressRange(blob, 250_000, 600_000), text.subarray(250_000, 600_000), "a range of a Blob");
  const error = await failureOf(decompressRange(blob.slice(0, 1000), 0, 10));
  check(error instanceof HuffpackError && error.code === "TRUNCATED", "a range of a truncated Blob fails");
}
