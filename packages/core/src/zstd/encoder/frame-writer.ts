// Writes one frame, a slice of its input at a time.
//
// A full slice passes nothing on but the end of its input, which the next may repeat. So slices can also be coded apart, on
// any thread, to the same bytes. A slice that a flush has cut short passes on its tables and recent distances too.
import { HuffpackError } from "../../errors.js";
import { SEARCH_MARGIN_BYTES } from "../../matches/tuning.js";
import { Checksum } from "../backend/checksum.js";
import type { EncodeKernels } from "../backend/encode-kernels.js";
import { PACKED, SOURCE } from "../backend/encode-map.js";
import type { Dictionary } from "../format/dictionary.js";
import { firstInheritance, type Inheritance } from "../format/fields.js";
import { bytesOfNumber, CHECKSUM_BYTES, frameHeader } from "../format/frame.js";
import { matchesInDictionary } from "./dictionary-search.js";
import { encodeBlocks, type FindSequences } from "./encode-blocks.js";
import type { Level } from "./levels.js";
import { MAX_MESSAGE_BYTES, type Match } from "./message-search.js";
import { searchSlice } from "./search-slice.js";

export interface WriteSettings {
  readonly kernels: EncodeKernels;
  readonly level: Level;
  /** How many candidates a short message tries for each place. */
  readonly messageDepth: number;
  readonly hasChecksum: boolean;
  /** The size of the input, if it is known beforehand. */
  readonly size: number | undefined;
  readonly dictionary: Dictionary | undefined;
  /** What stands for the dictionary from call to call. */
  readonly dictionaryHolder: object | undefined;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
/** A slice has at most so much history for each of its bytes, and then this much more, so that indexing it is in proportion. */
const HISTORY_PER_BYTE = 8;
const MIN_HISTORY_BYTES = 1 << 15;

/** The part of the dictionary that the first slice may repeat. */
export function firstHistory({ dictionary, level }: WriteSettings): Uint8Array {
  return dictionary?.content.subarray(MAX_MESSAGE_BYTES - level.windowBytes / 2) ?? NO_BYTES;
}

function listedSearch(kernels: EncodeKernels, matches: Match[]): FindSequences {
  return (start) => {
    let anchor = start;
    for (const { at, length, distance } of matches) {
      kernels.addSequence(anchor, start + at, length, distance);
      anchor = start + at + length;
    }
    return anchor;
  };
}

export class FrameWriter {
  readonly #settings: WriteSettings;
  #checksum: Checksum | undefined;
  #inheritance: Inheritance | undefined;
  /** Where the next slice stands in the input. */
  #offset: number;
  #isFirst: boolean;

  /** One that starts at an `offset` writes no header. Only one that `isWhole` writes the checksum. */
  constructor(settings: WriteSettings, offset: number, isWhole: boolean) {
    this.#settings = settings;
    this.#offset = offset;
    this.#isFirst = offset === 0;
    if (this.#isFirst) this.#inheritance = settings.dictionary?.inheritance ?? firstInheritance();
    if (isWhole && settings.hasChecksum) this.#checksum = new Checksum();
  }

  get recents(): readonly number[] {
    return this.#inheritance?.recents ?? [0, 0, 0];
  }

  /**
   * Codes the next slice, which follows `history`, or the dictionary if it is the first. A caller that has searched it gives
   * the `matches` instead. The result holds only until any other call of the library.
   */
  write(history: Uint8Array, slice: Uint8Array, isLast: boolean, matches?: Match[]): Uint8Array {
    const settings = this.#settings;
    const { kernels, level, size, hasChecksum, dictionary, dictionaryHolder } = settings;
    const { bytes } = kernels.workspace;
    const end = this.#offset + slice.length;
    if (size !== undefined && (isLast ? end !== size : end > size))
      throw new HuffpackError("SOURCE_CHANGED", `the input does not have the ${size} bytes that were stated`);

    let kept = this.#isFirst
      ? firstHistory(settings)
      : history.subarray(-Math.min(level.historyBytes, MIN_HISTORY_BYTES + HISTORY_PER_BYTE * slice.length));
    let found = matches ?? (slice.length <= SEARCH_MARGIN_BYTES ? [] : undefined);
    if (this.#isFirst && dictionary !== undefined && slice.length <= MAX_MESSAGE_BYTES)
      found = matchesInDictionary(dictionaryHolder as object, dictionary, kept, slice, settings.messageDepth);
    if (found !== undefined) kept = NO_BYTES;
    const start = SOURCE + kept.length;
    const sliceEnd = start + slice.length;
    bytes.set(kept, SOURCE);
    bytes.set(slice, start);
    this.#checksum?.add(kernels, start, sliceEnd, isLast);
    const before = this.#inheritance ?? { recents: [0, 0, 0], literalCode: undefined, distributions: [] };
    const { end: blocksEnd, inheritance } = found
      ? encodeBlocks(kernels, start, sliceEnd, listedSearch(kernels, found), before, isLast)
      : searchSlice(kernels, level, start, sliceEnd, before, isLast);

    const contentBytes = isLast ? end : size;
    const dictionaryId = dictionary?.id ?? 0;
    const { windowBytes } = level;
    const header = this.#isFirst ? frameHeader({ windowBytes, dictionaryId, contentBytes, hasChecksum }) : [];
    const trailer = isLast && this.#checksum ? bytesOfNumber(this.#checksum.value, CHECKSUM_BYTES) : [];
    bytes.set(header, PACKED - header.length);
    bytes.set(trailer, blocksEnd);
    this.#inheritance = slice.length < level.sliceBytes ? inheritance : undefined;
    this.#offset = end;
    this.#isFirst = false;
    return bytes.subarray(PACKED - header.length, blocksEnd + trailer.length);
  }
}
