import { type Encoded, type EncodeSettings, encodeSlice } from "./block/encode-slice.js";
import { FRAME_HEADER_BYTES } from "./frame/constants.js";
import { writeEndMarker, writeFrameHeader } from "./frame/write-frame.js";

/** As `encodeSlice`, with the frame's header before its first slice and the end marker after its last. */
export function encodeFrameSlice(
  settings: EncodeSettings,
  slice: Uint8Array,
  offset: number,
  isLast: boolean,
): Encoded {
  const { bytes } = settings.backend.workspace;
  let { start, end } = encodeSlice(settings, slice, offset);
  if (offset === 0) {
    start -= FRAME_HEADER_BYTES;
    writeFrameHeader(bytes, start, settings.checksum);
  }
  if (isLast) end = writeEndMarker(bytes, end, offset + slice.length);
  return { start, end };
}
