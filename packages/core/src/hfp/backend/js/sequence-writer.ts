import { searcher } from "../../../matches/js/searcher.js";
import type { MatchSink } from "../../../matches/search.js";
import {
  DISTANCE_BIAS,
  INITIAL_LAST_DISTANCE,
  INITIAL_OLDER_DISTANCE,
  LONG_LENGTH_MARK,
  LONG_LENGTH_SHIFT,
  MIN_MATCH_BYTES,
  OFFSET_LOW_BITS,
  OFFSET_LOW_MASK,
  TOKEN_LITERAL_BITS,
  TOKEN_LITERAL_ESCAPE,
  TOKEN_MATCH_ESCAPE,
} from "../../constants.js";
import { EXTRA_LENGTHS, OFFSET_BITS, OFFSET_CODES, STAGING, TOKENS } from "../addresses.js";
import type { EncodeKernels } from "../backend.js";
import { type Batch, setRecord, type Workspace } from "../workspace.js";

/** Writes the matches that the search finds as one batch of sequences, into its parts of the workspace. */
class SequenceWriter implements MatchSink {
  readonly batch: Batch;
  readonly bytes: Uint8Array;
  readonly view: DataView;
  sequenceCount = 0;
  sequenceLimit = 0;
  literals = STAGING;
  extra = EXTRA_LENGTHS;
  offsetBit = OFFSET_BITS * 8;
  lastDistance = INITIAL_LAST_DISTANCE;
  olderDistance = INITIAL_OLDER_DISTANCE;

  constructor({ bytes, view, batch }: Workspace) {
    this.batch = batch;
    this.bytes = bytes;
    this.view = view;
    bytes[OFFSET_BITS] = 0;
  }

  isFull(): boolean {
    return this.sequenceCount >= this.sequenceLimit;
  }

  keepsRecentDistances(): boolean {
    return true;
  }

  distanceCode(distance: number): number {
    return (
      ((32 - OFFSET_LOW_BITS - Math.clz32(distance + DISTANCE_BIAS)) << OFFSET_LOW_BITS) |
      ((distance + DISTANCE_BIAS) & OFFSET_LOW_MASK)
    );
  }

  add(anchor: number, match: number, matchBytes: number, distance: number): void {
    const { bytes, view } = this;
    const literalBytes = match - anchor;
    for (let done = 0; done < literalBytes; done += 4)
      view.setInt32(this.literals + done, view.getInt32(anchor + done, true), true);
    this.literals += literalBytes;

    const literalField = Math.min(literalBytes, TOKEN_LITERAL_ESCAPE);
    const matchField = Math.min(matchBytes - MIN_MATCH_BYTES, TOKEN_MATCH_ESCAPE);
    bytes[TOKENS + this.sequenceCount] = literalField | (matchField << TOKEN_LITERAL_BITS);
    if (literalField === TOKEN_LITERAL_ESCAPE) this.addExtraLength(literalBytes - TOKEN_LITERAL_ESCAPE);
    if (matchField === TOKEN_MATCH_ESCAPE) this.addExtraLength(matchBytes - MIN_MATCH_BYTES - TOKEN_MATCH_ESCAPE);

    let code = 0;
    if (distance !== this.lastDistance) {
      code = distance === this.olderDistance ? 1 : this.addOffsetBits(distance + DISTANCE_BIAS);
      this.olderDistance = this.lastDistance;
      this.lastDistance = distance;
    }
    bytes[OFFSET_CODES + this.sequenceCount++] = code;
  }

  /** Stops at `anchor` if the batch is full, or else adds the literals up to `end`. Returns where that is. */
  finish(anchor: number, end: number): number {
    const batchEnd = this.isFull() ? anchor : end;
    this.bytes.copyWithin(this.literals, anchor, batchEnd);
    setRecord(
      this.batch.sizes,
      this.sequenceCount,
      this.literals + batchEnd - anchor - STAGING,
      this.extra - EXTRA_LENGTHS,
      ((this.offsetBit + 7) >> 3) - OFFSET_BITS,
    );
    return batchEnd;
  }

  private addExtraLength(length: number): void {
    const isLong = length >= LONG_LENGTH_MARK;
    this.view.setInt32(this.extra, isLong ? (length << LONG_LENGTH_SHIFT) | LONG_LENGTH_MARK : length, true);
    this.extra += isLong ? 4 : 1;
  }

  /** Writes the bits that the offset code leaves open, and returns that code. */
  private addOffsetBits(biasedDistance: number): number {
    const bitCount = 31 - OFFSET_LOW_BITS - Math.clz32(biasedDistance);
    const at = this.offsetBit >> 3;
    this.view.setInt32(
      at,
      this.bytes[at] | (((biasedDistance >> OFFSET_LOW_BITS) - (1 << bitCount)) << (this.offsetBit & 7)),
      true,
    );
    this.offsetBit += bitCount;
    return ((bitCount + 1) << OFFSET_LOW_BITS) | (biasedDistance & OFFSET_LOW_MASK);
  }
}

export function findMatchesKernel(workspace: Workspace): EncodeKernels["findMatches"] {
  const search = searcher(workspace);
  let writer: SequenceWriter | undefined;
  return (start: number, end: number, sequenceLimit: number): number => {
    if (writer === undefined || workspace.batch.sizes[0] === 0) writer = new SequenceWriter(workspace);
    writer.sequenceLimit = sequenceLimit;
    return writer.finish(search(writer, start, end), end);
  };
}
