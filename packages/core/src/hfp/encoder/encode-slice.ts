// The encoder's top level. Input is coded a slice at a time, each without regard to any other. At level 1 a slice is
// one "direct" block: plain, or planes if a sample says that it holds numbers. At higher levels it is one repeats
// block, unless direct blocks are smaller.
import type { Backend } from "../backend/backend.js";
import { type BlockSource, type Extent, sealBlock } from "../format/block.js";
import {
  FRAME_HEADER_BYTES,
  MAX_HEADER_BYTES,
  TAG_PLAIN,
  TAG_PLANES,
  TAG_REPEATS,
  writeEndMarker,
  writeFrameHeader,
} from "../format/frame.js";
import { writePlanes } from "../format/planes.js";
import { chooseShape } from "./choose-shape.js";
import { directSizeFloor } from "./direct-size-floor.js";
import { encodeRepeats } from "./encode-repeats.js";
import { encodeSections, storeSections } from "./encode-sections.js";
import type { Layout } from "./layouts.js";
import { DIRECT_BLOCK_BYTES, repeatsLevel } from "./levels.js";

export interface EncodeSettings {
  readonly backend: Backend;
  readonly level: number;
  readonly layout: Layout;
  readonly checksum: boolean;
}

/** Headers are written last, in front of what they describe. This is room for a block's and for the frame's. */
const HEADROOM_BYTES = 2 * MAX_HEADER_BYTES;
/** The headers of the two sections of a stored block. */
const MAX_STORED_EXCESS_BYTES = 2;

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
  const { backend, level, layout, checksum } = settings;
  const { plain, packed } = backend.workspace;
  const source = { at: plain.at, size: slice.length, offset };
  const start = packed.at + HEADROOM_BYTES;
  if (source.size === 0) return { start, end: start };
  plain.bytes.set(slice);
  if (level === 1) return encodeDirectBlocks(settings, source, start);

  const end = encodeRepeats(backend, repeatsLevel(level), source, start, encodeSections);
  if (end - start >= source.size) return encodeDirectBlocks(settings, source, start);
  const repeats = sealBlock(backend, TAG_REPEATS, source, { start, end }, checksum);
  if (repeats.end - repeats.start < directSizeFloor(backend, source, layout)) return repeats;
  const direct = encodeDirectBlocks(settings, source, repeats.end + HEADROOM_BYTES);
  return repeats.end - repeats.start < direct.end - direct.start ? repeats : direct;
}

function encodeDirectBlocks(settings: EncodeSettings, { at, size, offset }: BlockSource, payload: number): Extent {
  const first = encodeDirectBlock(settings, { at, size: Math.min(size, DIRECT_BLOCK_BYTES), offset }, payload);
  let end = first.end;
  for (let done = DIRECT_BLOCK_BYTES; done < size; done += DIRECT_BLOCK_BYTES) {
    const source = { at: at + done, size: Math.min(size - done, DIRECT_BLOCK_BYTES), offset: offset + done };
    const block = encodeDirectBlock(settings, source, end + HEADROOM_BYTES);
    settings.backend.workspace.bytes.copyWithin(end, block.start, block.end);
    end += block.end - block.start;
  }
  return { start: first.start, end };
}

function encodeDirectBlock({ backend, layout, checksum }: EncodeSettings, source: BlockSource, start: number): Extent {
  const { at, size } = source;
  const shape = chooseShape(backend, source, layout)?.shape;
  let tag = shape === undefined ? TAG_PLAIN : TAG_PLANES;
  let end =
    shape === undefined
      ? encodeSections(backend, at, size, start)
      : writePlanes(backend, at, size, shape, start, encodeSections);
  if (end - start > size + MAX_STORED_EXCESS_BYTES) {
    tag = TAG_PLAIN;
    end = storeSections(backend, at, size, start);
  }
  return sealBlock(backend, tag, source, { start, end }, checksum);
}
