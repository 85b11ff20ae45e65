import type { Contender } from "./contenders.js";

export interface Result {
  readonly codec: string;
  readonly compressedBytes: number;
  /** The medians of the rounds. */
  readonly compressMBps: number;
  readonly decompressMBps: number;
  /** Every round's speed, the slowest first. */
  readonly compressRoundsMBps: number[];
  readonly decompressRoundsMBps: number[];
}

const ROUNDS = 5;
const SAMPLE_MS = 30;

/** The contenders take turns in every round, so that a busy machine slows them alike. The first round only warms up. */
export function measure(contenders: Contender[], bytes: Uint8Array): Result[] {
  const samples = contenders.map(() => ({ packedBytes: 0, compressMs: [] as number[], decompressMs: [] as number[] }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, contender] of contenders.entries()) {
      const packing = time(() => contender.compress(bytes));
      const restoring = time(() => contender.decompress(packing.output));
      if (Buffer.compare(restoring.output, bytes) !== 0) throw new Error(`${contender.name} did not restore the input`);
      if (round === 0) continue;
      samples[index].packedBytes = packing.output.length;
      samples[index].compressMs.push(packing.ms);
      samples[index].decompressMs.push(restoring.ms);
    }
  }
  const speedsOf = (times: number[]): number[] => times.map((ms) => bytes.length / 1000 / ms).sort((a, b) => a - b);
  return samples.map(({ packedBytes, compressMs, decompressMs }, index) => {
    const [compressRoundsMBps, decompressRoundsMBps] = [speedsOf(compressMs), speedsOf(decompressMs)];
    return {
      codec: contenders[index].name,
      compressedBytes: packedBytes,
      compressMBps: compressRoundsMBps[ROUNDS >> 1],
      decompressMBps: decompressRoundsMBps[ROUNDS >> 1],
      compressRoundsMBps,
      decompressRoundsMBps,
    };
  });
}

function time(call: () => Uint8Array): { ms: number; output: Uint8Array } {
  const startedAt = performance.now();
  for (let calls = 1; ; calls++) {
    const output = call();
    const elapsedMs = performance.now() - startedAt;
    if (elapsedMs >= SAMPLE_MS) return { ms: elapsedMs / calls, output };
  }
}
