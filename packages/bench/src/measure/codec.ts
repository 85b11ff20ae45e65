import { concatenate, totalBytes, type Workload } from "../inputs/workloads.js";
import { type Contender, DIRECTIONS, type Direction, type Trial, WrongOutputError } from "./contender.js";
import { collectGarbage } from "./garbage.js";

/** One whole public call. A stream answers with its chunks, so that joining them is not timed. */
export type Coder = (input: Uint8Array) => Uint8Array | Promise<Uint8Array[]>;
export interface Codec extends Record<Direction, Coder> {
  /** Writes the data on which decoding is timed, where rivals must all read the same. By default it is `compress`. */
  reference?: ((input: Uint8Array) => Uint8Array) | undefined;
}

/** The engine compiles optimised code during a contender's first calls, so those are not timed. */
const WARM_UP_SAMPLES = 4;

/** A contender that runs in this process. `createCodec` may fit buffers and options to the longest piece. */
export function codecContender(
  name: string,
  createCodec: (maxInputBytes: number, workload: Workload) => Codec,
): Contender {
  let isWarm = false;

  async function prepare(workload: Workload, sampleSeconds: number): Promise<Trial> {
    const { pieces } = workload;
    const maxInputBytes = pieces.reduce((longest, piece) => Math.max(longest, piece.length), 0);

    /** Uses a new codec, so that bytes left in a kept buffer cannot pass for output. */
    async function verifiedRoundTrip(): Promise<{ packedPieces: Uint8Array[]; compressedBytes: number }> {
      const { compress, decompress, reference } = createCodec(maxInputBytes, workload);
      const packedPieces: Uint8Array[] = [];
      let compressedBytes = 0;
      for (const piece of pieces) {
        const own = await copyOutput(compress, piece);
        const timed = reference?.(piece) ?? own;
        for (const packed of new Set([own, timed])) {
          const restored = await copyOutput(decompress, packed);
          if (!isSame(restored, piece)) throw new WrongOutputError(name, workload.name);
        }
        packedPieces.push(timed);
        compressedBytes += own.length;
      }
      return { packedPieces, compressedBytes };
    }

    const { packedPieces, compressedBytes } = await verifiedRoundTrip();
    const inputBytes = totalBytes(pieces);
    const codec = createCodec(maxInputBytes, workload);

    async function sample(direction: Direction, minSeconds: number): Promise<number> {
      const [inputs, expectedBytes] = direction === "compress" ? [pieces, compressedBytes] : [packedPieces, inputBytes];
      const { seconds, outputBytes } = await timePasses(codec[direction], inputs, minSeconds);
      if (outputBytes !== expectedBytes) throw new WrongOutputError(name, workload.name);
      return seconds;
    }

    if (!isWarm) for (const direction of DIRECTIONS) await sample(direction, sampleSeconds * WARM_UP_SAMPLES);
    isWarm = true;
    return {
      inputBytes,
      compressedBytes,
      sample: (direction) => sample(direction, sampleSeconds),
      finish: async () => {
        await verifiedRoundTrip();
      },
    };
  }

  return { name, prepare };
}

function isSame(left: Uint8Array, right: Uint8Array): boolean {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  return at === left.length && at === right.length;
}

async function copyOutput(coder: Coder, input: Uint8Array): Promise<Uint8Array> {
  const output = await coder(input);
  return concatenate(Array.isArray(output) ? output : [output]);
}

/**
 * Codes all the inputs, again and again, for at least `minSeconds`; returns the time and output of one pass.
 * Young garbage is collected before the clock starts and again before it stops: each contender pays for its own.
 */
export async function timePasses(
  coder: Coder,
  inputs: Uint8Array[],
  minSeconds: number,
): Promise<{ seconds: number; outputBytes: number }> {
  let passes = 0;
  let outputBytes = 0;
  collectGarbage({ type: "minor" });
  const startMs = performance.now();
  do {
    for (const input of inputs) {
      const output = coder(input);
      outputBytes += output instanceof Promise ? totalBytes(await output) : output.length;
    }
    passes++;
  } while (performance.now() - startMs < minSeconds * 1000);
  collectGarbage({ type: "minor" });
  return { seconds: (performance.now() - startMs) / 1000 / passes, outputBytes: outputBytes / passes };
}
