import { standardOutput } from "../files/output.js";

const BATCH_CHARACTERS = 1 << 16;

type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Writes no faster than standard output is read. */
export async function print(pieces: Pieces): Promise<void> {
  const output = standardOutput();
  for await (const piece of pieces) output.write(typeof piece === "string" ? Buffer.from(piece) : piece);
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
