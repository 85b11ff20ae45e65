import type { SeenFile } from "#core/disk/same-file.js";
import { saveTable, trainTable } from "#core/index.js";
import { Input } from "../files/input.js";
import { writeOutput } from "../files/open-output.js";

export interface TrainOptions {
  output: string;
  dictionary?: number;
  check?: boolean;
  lines?: boolean;
  force?: boolean;
}

/** A longer sample goes in parts of this size. Training cuts samples at each multiple of it anyway. */
const PART_BYTES = 1 << 20;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** One unreadable sample fails the whole run: a table from part of the samples is not the one asked for. */
export async function runTrain(paths: string[], options: TrainOptions): Promise<void> {
  const { output: target, dictionary, check, lines = false, force = false } = options;
  const sources: SeenFile[] = [];
  const buffer = new Uint8Array(PART_BYTES);
  function* samples(): Generator<Uint8Array> {
    for (const path of paths) {
      const input = new Input(path);
      sources.push(input.seen);
      try {
        yield* cutSamples(input.blockingChunks(), lines, buffer);
      } finally {
        input.close();
      }
    }
  }
  const table = saveTable(trainTable(samples(), { dictionaryBytes: dictionary, check }));
  await writeOutput(target, table, { sources, force, isChosen: true, isBinary: true });
}

/**
 * Gives the whole input, or its lines without their ends, as views of `buffer`. Where the chunks end makes no
 * difference, so a pipe gives the same table as a file.
 */
function* cutSamples(chunks: Iterable<Uint8Array>, byLines: boolean, buffer: Uint8Array): Generator<Uint8Array> {
  let size = 0;
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; ) {
      if (byLines && chunk[at] === LINE_FEED) {
        yield buffer.subarray(0, buffer[size - 1] === CARRIAGE_RETURN ? size - 1 : size);
        size = 0;
        at++;
        continue;
      }
      if (size === buffer.length) {
        yield buffer;
        size = 0;
      }
      const lineFeed = byLines ? chunk.indexOf(LINE_FEED, at) : -1;
      const piece = chunk.subarray(at, Math.min(lineFeed === -1 ? chunk.length : lineFeed, at + buffer.length - size));
      buffer.set(piece, size);
      size += piece.length;
      at += piece.length;
    }
  }
  yield buffer.subarray(0, size);
}
