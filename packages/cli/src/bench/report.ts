// The results of one file as text. The first is the default backend's, and the last is the peer's.
import { formatShare, formatTable } from "../terminal/units.js";
import type { Result } from "./measure.js";

const formatSpeed = (speed: number): string => speed.toFixed(speed < 10 ? 1 : 0);

export function resultTable(results: Result[], inputBytes: number): string {
  const speed = (median: number, rounds: number[]): string[] =>
    inputBytes === 0
      ? ["-", ""]
      : [`${formatSpeed(median)} MB/s`, `(${formatSpeed(rounds[0])}-${formatSpeed(rounds[rounds.length - 1])})`];
  const rows = results.map((result) => [
    String(result.compressedBytes),
    formatShare(result.compressedBytes, inputBytes),
    ...speed(result.compressMBps, result.compressRoundsMBps),
    ...speed(result.decompressMBps, result.decompressRoundsMBps),
    result.codec,
  ]);
  return formatTable([["bytes", "ratio", "compress", "(spread)", "decompress", "(spread)", "codec"], ...rows]);
}

export function conclusion([own, ...others]: Result[]): string {
  const times = (ours: number, theirs: number): string => (ours / theirs).toFixed(ours < theirs ? 2 : 1);
  const sentences = others.map((other) => {
    const percent = Math.round(100 * (own.compressedBytes / other.compressedBytes - 1));
    const size = percent === 0 ? "the same size" : `${Math.abs(percent)}% ${percent < 0 ? "smaller" : "larger"}`;
    const compresses = `compresses ${times(own.compressMBps, other.compressMBps)} times as fast`;
    const decompresses = `decompresses ${times(own.decompressMBps, other.decompressMBps)} times as fast`;
    return `Against ${other.codec}, ${own.codec} ${compresses} and ${decompresses}, and its output is ${size}.\n`;
  });
  return `\n${sentences.join("")}`;
}
