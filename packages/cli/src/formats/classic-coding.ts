import { decodeHuf, decodeHuffh, decodeHzip, encodeHuf, encodeHuffh, encodeHzip } from "#core/classic.js";
import type { CodingOptions } from "../coding/options.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";

// The classic formats put their table first and have no blocks, so a file is coded whole, in memory.
// The huffh format has two files, header and then body; the others have one.

export type ClassicFormat = "huf" | "hzip" | "huffh";

/** The most that the huffh format can count. The others, which are held in memory too, get the same limit. */
const MAX_PLAIN_BYTES = 2 ** 31 - 2;
const MAX_PACKED_BYTES = 2 ** 32 - 1;

function readPacked(input: Input): Promise<Uint8Array> {
  return input.readAll(MAX_PACKED_BYTES, "is too large for a classic format, which is decoded in memory");
}

export async function compressClassic(format: ClassicFormat, input: Input, outputs: Output[]): Promise<void> {
  const bytes = await input.readAll(
    MAX_PLAIN_BYTES,
    `the ${format} format takes at most ${MAX_PLAIN_BYTES} bytes; use .hfp`,
  );
  if (format === "huffh") {
    const { header, body } = encodeHuffh(bytes);
    outputs[0].write(header);
    outputs[1].write(body);
  } else {
    outputs[0].write(format === "huf" ? encodeHuf(bytes) : encodeHzip(bytes));
  }
}

export async function decompressClassic(
  format: ClassicFormat,
  inputs: Input[],
  output: Output,
  options: CodingOptions,
): Promise<void> {
  const limit = { maxOutputBytes: options.maxOutput ?? Number.POSITIVE_INFINITY };
  const bytes = await readPacked(inputs[0]);
  if (format === "huffh") output.write(decodeHuffh({ header: bytes, body: await readPacked(inputs[1]) }, limit));
  else output.write(format === "huf" ? decodeHuf(bytes, limit) : decodeHzip(bytes, limit));
}
