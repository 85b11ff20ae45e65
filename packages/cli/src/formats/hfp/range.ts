import { decompressRangePieces } from "#core/hfp/api/decompress-range.js";
import { readOptionsOf } from "../../coding/backends.js";
import type { ByteRange, CodingOptions } from "../../coding/options.js";
import type { Input } from "../../files/input.js";
import type { Output } from "../../files/output.js";
import { PositionedReader } from "../../files/positioned-reader.js";

export async function decompressRange(
  input: Input,
  output: Output,
  { start, end }: ByteRange,
  options: CodingOptions,
): Promise<void> {
  const decoding = readOptionsOf(options);
  for await (const piece of decompressRangePieces(new PositionedReader(input), start, end, decoding))
    output.write(piece);
}
