import type { TextOrByte } from "@huffpack/draw";
import type { SymbolBatch } from "./symbols.js";

// Only words can reach these. They keep a file of unique words from exhausting memory.
const MAX_DISTINCT_SYMBOLS = 1_200_000;
const MAX_STORED_CHARACTERS = 1 << 26;

/** Counts a stream of symbols in order of first appearance, as `countSymbols` does, but faster on bytes. */
export class Tally {
  private readonly byteCounts = new Float64Array(256);
  private readonly bytesSeen: number[] = [];
  private readonly textCounts = new Map<string, { count: number }>();
  private storedCharacters = 0;

  add(batch: SymbolBatch): void {
    if (batch instanceof Uint8Array) this.addBytes(batch);
    else this.addText(batch);
  }

  counts(): Map<TextOrByte, number> {
    const counts = new Map<TextOrByte, number>();
    for (const byte of this.bytesSeen) counts.set(byte, this.byteCounts[byte]);
    for (const [symbol, { count }] of this.textCounts) counts.set(symbol, count);
    return counts;
  }

  private addBytes(bytes: Uint8Array): void {
    const { byteCounts, bytesSeen } = this;
    for (let index = 0; index < bytes.length; index++) {
      if (byteCounts[bytes[index]]++ === 0) bytesSeen.push(bytes[index]);
    }
  }

  private addText(symbols: Iterable<string>): void {
    for (const symbol of symbols) {
      const entry = this.textCounts.get(symbol);
      if (entry) entry.count++;
      else this.addNew(symbol);
    }
  }

  private addNew(symbol: string): void {
    this.storedCharacters += symbol.length;
    if (this.textCounts.size === MAX_DISTINCT_SYMBOLS || this.storedCharacters > MAX_STORED_CHARACTERS) {
      throw new Error("too many different words to keep in memory; use --symbols chars or bytes");
    }
    // A copy, because a substring would keep alive the whole piece of the file that it was cut from.
    this.textCounts.set(Buffer.from(symbol).toString(), { count: 1 });
  }
}
