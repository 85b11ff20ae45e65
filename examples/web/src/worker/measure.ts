import type { Measurement } from "./protocol.js";

type Bytes = Uint8Array<ArrayBuffer>;
type OpenStream = () => ReadableWritablePair<Bytes, Bytes>;

/** A browser offers gzip only as a stream, so every coder is measured as one. */
export interface StreamCoder {
  compress: OpenStream;
  restore: OpenStream;
}

const WARM_UP_MS = 150;
/** Long enough that a browser's coarse clock does not matter. */
const ROUND_MS = 60;
const ROUNDS = 3;

/** A coder's size and speeds on `sample`. Rejects unless it gives the sample back exactly. */
export async function measure(coder: StreamCoder, sample: Bytes): Promise<Measurement> {
  const compressed = await join(await passThrough(coder.compress, sample));
  const restored = await join(await passThrough(coder.restore, compressed));
  if (restored.length !== sample.length || restored.some((byte, index) => byte !== sample[index])) {
    throw new Error("the coder did not restore the sample");
  }
  return {
    originalBytes: sample.length,
    compressedBytes: compressed.length,
    compressBytesPerSecond: sample.length * (await bestRunsPerSecond(coder.compress, sample)),
    restoreBytesPerSecond: sample.length * (await bestRunsPerSecond(coder.restore, compressed)),
  };
}

async function bestRunsPerSecond(open: OpenStream, input: Bytes): Promise<number> {
  await runsPerSecond(open, input, WARM_UP_MS);
  let best = 0;
  for (let round = 0; round < ROUNDS; round++) best = Math.max(best, await runsPerSecond(open, input, ROUND_MS));
  return best;
}

async function runsPerSecond(open: OpenStream, input: Bytes, minimumMs: number): Promise<number> {
  const startMs = performance.now();
  for (let runs = 1; ; runs++) {
    await passThrough(open, input);
    const elapsedMs = performance.now() - startMs;
    if (elapsedMs >= minimumMs) return (1000 * runs) / elapsedMs;
  }
}

async function passThrough(open: OpenStream, input: Bytes): Promise<Bytes[]> {
  const { readable, writable } = open();
  const pieces: Bytes[] = [];
  const sink = new WritableStream<Bytes>({ write: (piece): void => void pieces.push(piece) });
  const writer = writable.getWriter();
  await Promise.all([readable.pipeTo(sink), writer.write(input), writer.close()]);
  return pieces;
}

async function join(pieces: Bytes[]): Promise<Bytes> {
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
