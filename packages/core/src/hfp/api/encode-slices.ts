import { copyOut, intoBytes, outputFor } from "../../arguments/output.js";
import { frameBound } from "../encoder/bound.js";
import { encodeFrameSlice, encodeSlice } from "../encoder/encode-slice.js";
import { sliceBytesAt } from "../encoder/levels.js";
import type { EncodeSettings } from "../encoder/settings.js";

/** Results of unknown size up to this are collected in a kept buffer, so that only the exact result is allocated. */
const KEPT_BUFFER_BYTES = 1 << 22;
let keptBuffer: Uint8Array<ArrayBuffer> | undefined;

function collectingBuffer(size: number): Uint8Array {
  if (size > KEPT_BUFFER_BYTES) return outputFor(size, undefined);
  keptBuffer ??= new Uint8Array(KEPT_BUFFER_BYTES);
  return keptBuffer;
}

/** Codes input as the blocks from `offset` on, or from offset 0 as a whole frame if `isFrame`. */
export function encodeSlices<Storage extends ArrayBufferLike>(
  settings: EncodeSettings,
  input: Uint8Array,
  offset: number,
  isFrame: boolean,
  intoView: ArrayBufferView<Storage> | undefined,
): Uint8Array<Storage> {
  const into = intoBytes(intoView, input);
  const { bytes } = settings.backend.workspace;
  const sliceBytes = sliceBytesAt(settings.level);
  const isOneSlice = input.length <= sliceBytes;
  let output: Uint8Array | undefined;
  let size = 0;
  for (let done = 0; ; done += sliceBytes) {
    const isLast = done + sliceBytes >= input.length;
    const slice = isOneSlice ? input : input.subarray(done, done + sliceBytes);
    const { start, end } = isFrame
      ? encodeFrameSlice(settings, slice, offset + done, isLast)
      : encodeSlice(settings, slice, offset + done);
    if (isOneSlice) return copyOut(bytes, start, end, into);

    output ??= into ?? collectingBuffer(frameBound(input.length));
    if (size + end - start > output.length) {
      throw new RangeError(
        `into holds ${output.length} bytes, which is too few; compressBound gives a size that is enough`,
      );
    }
    output.set(bytes.subarray(start, end), size);
    size += end - start;
    if (isLast) return into === undefined ? copyOut(output, 0, size, into) : into.subarray(0, size);
  }
}
