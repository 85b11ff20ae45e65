import { pipeline } from "node:stream/promises";

const BATCH_CHARACTERS = 1 << 16;

type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Writes no faster than standard output is read. A reader that leaves early, as `head` does, is not an error. */
export async function print(pieces: Pieces): Promise<void> {
  try {
    await pipeline(pieces, process.stdout, { end: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

/** Prints lists of lines, with an empty line between one list and the next. */
export function printSections(sections: Iterable<string>[]): Promise<void> {
  return print(inBatches(sections));
}

function* inBatches(sections: Iterable<string>[]): Generator<string> {
  let batch = "";
  for (const [index, lines] of sections.entries()) {
    if (index > 0) batch += "\n";
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length < BATCH_CHARACTERS) continue;
      yield batch;
      batch = "";
    }
  }
  yield batch;
}
