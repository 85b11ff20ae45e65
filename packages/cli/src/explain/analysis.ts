import type { TextOrByte } from "@huffpack/draw";
import { assignCodes, buildTree, entropyBits, type HuffmanTree } from "#core/explain.js";
import { Encoder } from "#core/index.js";
import { printNotice } from "../terminal/notices.js";
import type { Source } from "./source.js";
import { type Alphabet, batchBytes, readSymbols } from "./symbols.js";
import { Tally } from "./tally.js";

export interface CodeRow {
  symbol: TextOrByte;
  count: number;
  code: string;
}

export interface Analysis {
  /** The size of the input as read. */
  inputBytes: number;
  /** The size of what was coded: the input, or with --letters-only its letters. */
  bytes: number;
  /** What those bytes compress to, if that was asked for. */
  hfpBytes?: number;
  nodes: number;
  bits: number;
  entropyBits: number;
  tree: HuffmanTree<TextOrByte>;
  /** Most frequent first. */
  rows: CodeRow[];
}

/** Reads the source once, in bounded memory. */
export async function analyse(source: Source, alphabet: Alphabet, measureHfp: boolean): Promise<Analysis> {
  const tally = new Tally();
  const meter = new SizeMeter(measureHfp);
  let inputBytes = 0;
  async function* read(): AsyncGenerator<Buffer> {
    for await (const chunk of source.read()) {
      inputBytes += chunk.length;
      if (!alphabet.lettersOnly) meter.add(chunk);
      yield chunk;
    }
  }
  for await (const batch of readSymbols({ ...source, read }, alphabet, printNotice)) {
    tally.add(batch);
    if (alphabet.lettersOnly) meter.add(batchBytes(batch));
  }

  const counts = tally.counts();
  const tree = buildTree(counts);
  const rows = Array.from(assignCodes(tree), ([symbol, code]) => ({ symbol, count: counts.get(symbol) ?? 0, code }));
  rows.sort((a, b) => b.count - a.count || a.code.length - b.code.length || (a.code < b.code ? -1 : 1));
  return {
    inputBytes,
    ...meter.finish(),
    nodes: tree.leaves.length + tree.merges.length,
    bits: rows.reduce((sum, { count, code }) => sum + count * code.length, 0),
    entropyBits: entropyBits(counts),
    tree,
    rows,
  };
}

/** Measures a stream as it is and, by really compressing it, as a `.hfp` file. */
class SizeMeter {
  private readonly encoder: Encoder | undefined;
  private bytes = 0;
  private hfpBytes = 0;

  constructor(measureHfp: boolean) {
    this.encoder = measureHfp ? new Encoder() : undefined;
  }

  add(chunk: Uint8Array): void {
    this.bytes += chunk.length;
    this.encoder?.write(chunk);
    this.drain();
  }

  finish(): Pick<Analysis, "bytes" | "hfpBytes"> {
    this.encoder?.end();
    this.drain();
    return { bytes: this.bytes, hfpBytes: this.encoder && this.hfpBytes };
  }

  private drain(): void {
    for (let piece = this.encoder?.read(); piece !== undefined; piece = this.encoder?.read()) {
      this.hfpBytes += piece.length;
    }
  }
}
