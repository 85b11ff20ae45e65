import { PACKED, PLAIN } from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";
import { checksumSeed } from "../frame/checks.js";
import { CHECKSUM_BYTES, MAX_HEADER_BYTES, TAG_PLAIN, TAG_PLANES, TAG_REPEATS } from "../frame/constants.js";
import { writeBlockHeader } from "../frame/write-frame.js";
import { DIRECT_BLOCK_BYTES, matchSearch } from "../levels.js";
import { chooseShape } from "../planes/choose-shape.js";
import { encodePlanes } from "../planes/encode-planes.js";
import type { Layout } from "../planes/layouts.js";
import { encodeRepeats } from "../repeats/encode-repeats.js";
import { encodeSections, storeSections } from "../section/encode-sections.js";
import { directSizeFloor } from "./direct-size-floor.js";

export interface EncodeSettings {
  readonly backend: Backend;
  readonly level: number;
  readonly layout: Layout;
  readonly checksum: boolean;
}

/** A range of the workspace. */
export interface Encoded {
  readonly start: number;
  readonly end: number;
}

/** Headers are written last, in front of what they describe. This is room for a block's and for the frame's. */
const HEADROOM_BYTES = 2 * MAX_HEADER_BYTES;
/** The headers of the two sections of a stored block. */
const MAX_STORED_EXCESS_BYTES = 2;

const header = /* @__PURE__ */ new Uint8Array(MAX_HEADER_BYTES);

/**
 * Codes one slice of input, which starts at `offset` in its frame, as one repeats block or as direct (plain and
 * planes) blocks, whichever is smaller. The result is in the workspace, with room for a header on either side.
 */
export function encodeSlice(settings: EncodeSettings, slice: Uint8Array, offset: number): Encoded {
  const { backend, level, layout } = settings;
  const size = slice.length;
  const payload = PACKED + HEADROOM_BYTES;
  if (size === 0) return { start: payload, end: payload };
  backend.workspace.bytes.set(slice, PLAIN);
  if (level === 1) return encodeDirectBlocks(settings, size, offset, payload);

  const payloadEnd = encodeRepeats(backend, size, matchSearch(level), payload);
  if (payloadEnd - payload >= size) return encodeDirectBlocks(settings, size, offset, payload);
  const repeats = sealBlock(settings, TAG_REPEATS, PLAIN, size, offset, payload, payloadEnd);
  if (repeats.end - repeats.start < directSizeFloor(backend, size, offset, layout)) return repeats;
  const direct = encodeDirectBlocks(settings, size, offset, repeats.end + HEADROOM_BYTES);
  return repeats.end - repeats.start < direct.end - direct.start ? repeats : direct;
}

function encodeDirectBlocks(settings: EncodeSettings, size: number, offset: number, payload: number): Encoded {
  const first = encodeDirectBlock(settings, PLAIN, Math.min(size, DIRECT_BLOCK_BYTES), offset, payload);
  let end = first.end;
  for (let done = DIRECT_BLOCK_BYTES; done < size; done += DIRECT_BLOCK_BYTES) {
    const blockBytes = Math.min(size - done, DIRECT_BLOCK_BYTES);
    const block = encodeDirectBlock(settings, PLAIN + done, blockBytes, offset + done, end + HEADROOM_BYTES);
    settings.backend.workspace.bytes.copyWithin(end, block.start, block.end);
    end += block.end - block.start;
  }
  return { start: first.start, end };
}

function encodeDirectBlock(
  settings: EncodeSettings,
  at: number,
  size: number,
  offset: number,
  payload: number,
): Encoded {
  const { backend, layout } = settings;
  const shape = chooseShape(backend, at, size, offset, layout)?.shape;
  let tag = shape === undefined ? TAG_PLAIN : TAG_PLANES;
  let payloadEnd =
    shape === undefined ? encodeSections(backend, at, size, payload) : encodePlanes(backend, at, size, shape, payload);
  if (payloadEnd - payload > size + MAX_STORED_EXCESS_BYTES) {
    tag = TAG_PLAIN;
    payloadEnd = storeSections(backend, at, size, payload);
  }
  return sealBlock(settings, tag, at, size, offset, payload, payloadEnd);
}

/** Puts a header before a payload and a checksum after it. */
function sealBlock(
  settings: EncodeSettings,
  tag: number,
  at: number,
  size: number,
  offset: number,
  payload: number,
  payloadEnd: number,
): Encoded {
  const { backend, checksum } = settings;
  const { bytes, view } = backend.workspace;
  const headerLength = writeBlockHeader(header, 0, tag, offset, size, payloadEnd - payload);
  const start = payload - headerLength;
  for (let index = 0; index < headerLength; index++) bytes[start + index] = header[index];
  if (!checksum) return { start, end: payloadEnd };
  view.setInt32(payloadEnd, backend.checksum(at, size, checksumSeed(offset)), true);
  return { start, end: payloadEnd + CHECKSUM_BYTES };
}
