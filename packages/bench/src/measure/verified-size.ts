import { type CompressOptions, compress, decompress, wasmBackend } from "@huffpack/wasm";
import type { CorpusFile } from "../inputs/corpus.js";
import { WrongOutputError } from "./contender.js";

/** The size of a file as `.hfp`, in percent, for measures that need no timing. */
export function verifiedSizePercent(
  { name, bytes }: CorpusFile,
  options: Pick<CompressOptions, "level" | "layout">,
): number {
  const backend = wasmBackend();
  const packed = compress(bytes, { ...options, backend });
  if (Buffer.compare(decompress(packed, { backend }), bytes) !== 0) {
    throw new WrongOutputError(`wasm ${JSON.stringify(options)}`, name);
  }
  return (100 * packed.length) / bytes.length;
}
