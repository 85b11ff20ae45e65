import { type RangeSource, readerOf } from "../../arguments/range-source.js";
import { MAX_HEADER_BYTES } from "../format/frame.js";
import { FrameParser, type Part } from "../format/frame-parser.js";

const PADDING_READ_BYTES = 1 << 16;

export interface LocatedPart {
  readonly part: Part;
  /** Where the part starts in the source. */
  readonly position: number;
  /** How many bytes all the blocks before it decode to. */
  readonly decodedStart: number;
}

/**
 * Walks `.hfp` data from header to header, reading nothing else, and checks its framing.
 *
 * @throws {HuffpackError} If the framing is damaged or cut short.
 * @throws {TypeError} If `source` cannot be read from.
 * @example
 * for await (const { part, position } of readParts(file)) console.log(position, part.kind);
 */
export async function* readParts(source: RangeSource): AsyncGenerator<LocatedPart, void> {
  const readAt = readerOf(source);
  const parser = new FrameParser();
  let readBytes = MAX_HEADER_BYTES;
  for (let position = 0, decodedStart = 0; ; ) {
    const bytes = await readAt(position, readBytes);
    const part = parser.next(bytes, 0);
    if (part === undefined) return parser.finish(bytes.length);
    yield { part, position, decodedStart };
    if (part.kind === "padding") readBytes = PADDING_READ_BYTES;
    if (part.kind === "block") decodedStart += part.size;
    position += part.length;
  }
}
