// The encoder's top level. Input is coded a slice at a time, each without regard to any other. A slice is cut into
// stretches of plain bytes and of arrays, and at level 1 each becomes a "direct" block: one without repeats. At higher
// levels the whole slice becomes one repeats block, unless a block for each stretch is smaller. Those may have repeats
// too, of their bytes or within their planes. Arrays and noise are only searched if a skim finds repeats in them.
import type { Backend } from "../backend/backend.js";
import { type BlockSource, type Extent, sealBlock, startBlock } from "../format/block.js";
import { FRAME_HEADER_BYTES, MAX_HEADER_BYTES, TAG_PLAIN, writeEndMarker, writeFrameHeader } from "../format/frame.js";
import { estimateDirectSize } from "./direct-size.js";
import { encodeArray } from "./encode-array.js";
import { encodeRepeats } from "./encode-repeats.js";
import { BLOCK_CODINGS, storeSections } from "./encode-sections.js";
import { DIRECT_BLOCK_BYTES, repeatsLevel } from "./levels.js";
import { planStretches, type Stretch } from "./plan-stretches.js";
import type { EncodeSettings } from "./settings.js";
import { mayHaveRepeats, skimOf } from "./skim.js";

/** Headers are written last, in front of what they describe. This is room for a block's and for the frame's. */
const HEADROOM_BYTES = 2 * MAX_HEADER_BYTES;
/** The headers of the two sections of a stored block. */
const MAX_STORED_EXCESS_BYTES = 2;
/** A slice with more ordinary bytes than this is searched without a skim, which misses their short matches. */
const MAX_UNSEARCHED_SHARE = 1 / 64;

/** As `encodeSlice`, with the frame's header before its first slice and the end marker after its last. */
export function encodeFrameSlice(settings: EncodeSettings, slice: Uint8Array, offset: number, isLast: boolean): Extent {
  const { bytes } = settings.backend.workspace;
  let { start, end } = encodeSlice(settings, slice, offset);
  if (offset === 0) {
    start -= FRAME_HEADER_BYTES;
    writeFrameHeader(bytes, start, settings.checksum);
  }
  if (isLast) end = writeEndMarker(bytes, end, offset + slice.length);
  return { start, end };
}

/** Codes the slice that starts at `offset` in its frame. The blocks are in the workspace, with room on either side. */
export function encodeSlice(settings: EncodeSettings, slice: Uint8Array, offset: number): Extent {
  const { backend, level, layout } = settings;
  const { plain, packed } = backend.workspace;
  const source = { at: plain.at, size: slice.length, offset };
  const start = packed.at + HEADROOM_BYTES;
  if (source.size === 0) return { start, end: start };
  plain.bytes.set(slice);

  const stretches: Stretch[] = [];
  for (const part of directParts(source)) stretches.push(...planStretches(backend, part, layout));
  const direct = level > 1 ? estimateDirectSize(backend, stretches) : undefined;
  const isSearched =
    direct !== undefined &&
    (direct.ordinaryBytes > MAX_UNSEARCHED_SHARE * source.size ||
      mayHaveRepeats(backend, source, direct.likelyBytes, skimOf(stretches)));
  const repeats = isSearched ? encodeRepeatsBlock(settings, source, start) : undefined;
  if (isSearched && repeats !== undefined && sizeOf(repeats) < direct.floorBytes) return repeats;

  const hasArrays = stretches.some(({ choice }) => choice !== undefined);
  const mayRepeat = isSearched && hasArrays && stretches.length > 1;
  const after = repeats === undefined ? start : repeats.end + HEADROOM_BYTES;
  let blocks = encodeInTurn(backend, stretches, after, (stretch, at) =>
    encodeStretch(settings, stretch, at, mayRepeat),
  );
  // Many small blocks that gain nothing could together pass `compressBound`.
  if (hasArrays && sizeOf(blocks) > source.size) {
    blocks = encodeInTurn(backend, directParts(source), after, (part, at) => storeBlock(settings, part, at));
  }
  return repeats !== undefined && sizeOf(repeats) < sizeOf(blocks) ? repeats : blocks;
}

function sizeOf({ start, end }: Extent): number {
  return end - start;
}

function directParts({ at, size, offset }: BlockSource): BlockSource[] {
  const parts: BlockSource[] = [];
  for (let done = 0; done < size; done += DIRECT_BLOCK_BYTES) {
    parts.push({ at: at + done, size: Math.min(size - done, DIRECT_BLOCK_BYTES), offset: offset + done });
  }
  return parts;
}

/** Codes a block for each source, and closes up the room that each was given for its header. */
function encodeInTurn<Source>(
  backend: Backend,
  sources: Source[],
  start: number,
  encode: (source: Source, payload: number) => Extent,
): Extent {
  const first = encode(sources[0], start);
  let { end } = first;
  for (let index = 1; index < sources.length; index++) {
    const block = encode(sources[index], end + HEADROOM_BYTES);
    backend.workspace.bytes.copyWithin(end, block.start, block.end);
    end += sizeOf(block);
  }
  return { start: first.start, end };
}

/** Gives nothing if repeats make the source no smaller. */
function encodeRepeatsBlock(
  { backend, level, coding, checksum }: EncodeSettings,
  source: BlockSource,
  start: number,
): Extent | undefined {
  startBlock(backend, source, checksum);
  const { repeatsTag, encodeList } = BLOCK_CODINGS[coding];
  const end = encodeRepeats(backend, repeatsLevel(level), source, start, encodeList);
  return end - start < source.size ? sealBlock(backend, repeatsTag, source, { start, end }, checksum) : undefined;
}

function encodeStretch(settings: EncodeSettings, stretch: Stretch, start: number, mayRepeat: boolean): Extent {
  const { backend, coding, checksum } = settings;
  const { at, size, choice } = stretch;
  startBlock(backend, stretch, checksum);
  const { plainTag, encodeList } = BLOCK_CODINGS[coding];
  const { tag, end } =
    choice === undefined
      ? { tag: plainTag, end: encodeList(backend, at, size, start) }
      : encodeArray(settings, stretch, choice.shape, start);
  const direct =
    end - start > size + MAX_STORED_EXCESS_BYTES
      ? storeBlock(settings, stretch, start)
      : sealBlock(backend, tag, stretch, { start, end }, checksum);

  const after = direct.end + HEADROOM_BYTES;
  if (!mayRepeat) return direct;
  if (choice !== undefined && !mayHaveRepeats(backend, stretch, sizeOf(direct), skimOf([stretch]))) return direct;
  const repeats = encodeRepeatsBlock(settings, stretch, after);
  if (repeats === undefined || sizeOf(repeats) >= sizeOf(direct)) return direct;
  backend.workspace.bytes.copyWithin(direct.start, repeats.start, repeats.end);
  return { start: direct.start, end: direct.start + sizeOf(repeats) };
}

function storeBlock({ backend, checksum }: EncodeSettings, source: BlockSource, start: number): Extent {
  startBlock(backend, source, checksum);
  const end = storeSections(backend, source.at, source.size, start);
  return sealBlock(backend, TAG_PLAIN, source, { start, end }, checksum);
}
