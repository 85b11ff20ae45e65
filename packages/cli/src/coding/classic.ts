import { decodeHuf, decodeHuffh, decodeHzip, encodeHuf, encodeHuffh, encodeHzip } from "@huffpack/core/classic";
import type { CodingOptions } from "../arguments/coding-options.js";
import type { Format } from "../files/formats.js";
import type { Input } from "../files/input.js";
import type { Output } from "../files/output.js";

// The classic formats put their table first and have no blocks, so a file is coded whole, in memory.
// The huffh format has two files, header and then body; the others have one.

export type ClassicFormat = Exclude<Format, "hfp">;

export async function compressClassic(format: ClassicFormat, input: Input, outputs: Output[]): Promise<void> {
  const bytes = await input.readAll();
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
  const limit = options.maxOutput === undefined ? {} : { maxOutputBytes: options.maxOutput };
  const bytes = await inputs[0].readAll();
  if (format === "huffh") output.write(decodeHuffh({ header: bytes, body: await inputs[1].readAll() }, limit));
  else output.write(format === "huf" ? decodeHuf(bytes, limit) : decodeHzip(bytes, limit));
}
