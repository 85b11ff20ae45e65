// The encoder's top level. Input is coded a slice at a time, each without regard to any other. plan-slice.ts names the
// candidates for a slice. They are coded here, one behind the other in the packed region, and the smallest is kept.
import type { BlockSource, Extent } from "../format/block.js";
import { FRAME_HEADER_BYTES, writeEndMarker, writeFrameHeader } from "../format/frame.js";
import { encodeBlock, encodeRepeatsBlock, HEADROOM_BYTES, sizeOf, storeBlock } from "./encode-block.js";
import { directParts, planSlice } from "./plan-slice.js";
import type { EncodeSettings } from "./settings.js";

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
  const { plain, packed } = settings.backend.workspace;
  const source = { at: plain.at, size: slice.length, offset };
  const start = packed.at + HEADROOM_BYTES;
  if (source.size === 0) return { start, end: start };
  plain.bytes.set(slice);
  const plan = planSlice(settings, source);

  const repeats = plan.triesRepeats ? encodeRepeatsBlock(settings, source, start) : undefined;
  if (repeats !== undefined && sizeOf(repeats) < plan.floorBytes) return repeats;

  const after = repeats === undefined ? start : repeats.end + HEADROOM_BYTES;
  let blocks = encodeInTurn(settings, plan.blocks, after, encodeBlock);
  if (plan.triesStored && sizeOf(blocks) > source.size) {
    blocks = encodeInTurn(settings, directParts(source), after, storeBlock);
  }
  return repeats !== undefined && sizeOf(repeats) < sizeOf(blocks) ? repeats : blocks;
}

/** Codes a block for each source, and closes up the room that each was given for its header. */
function encodeInTurn<Source extends BlockSource>(
  settings: EncodeSettings,
  sources: readonly Source[],
  start: number,
  encode: (settings: EncodeSettings, source: Source, payload: number) => Extent,
): Extent {
  const first = encode(settings, sources[0], start);
  let { end } = first;
  for (let index = 1; index < sources.length; index++) {
    const block = encode(settings, sources[index], end + HEADROOM_BYTES);
    settings.backend.workspace.bytes.copyWithin(end, block.start, block.end);
    end += sizeOf(block);
  }
  return { start: first.start, end };
}
