import { Collector } from "../../arguments/collector.js";
import { copyOut, intoBytes } from "../../arguments/output.js";
import { frameBound } from "../encoder/bound.js";
import { encodeFrameSlice, encodeSlice } from "../encoder/encode-slice.js";
import { sliceBytesAt } from "../encoder/levels.js";
import type { EncodeSettings } from "../encoder/settings.js";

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
  let collector: Collector<Storage> | undefined;
  for (let done = 0; ; done += sliceBytes) {
    const isLast = done + sliceBytes >= input.length;
    const slice = isOneSlice ? input : input.subarray(done, done + sliceBytes);
    const { start, end } = isFrame
      ? encodeFrameSlice(settings, slice, offset + done, isLast)
      : encodeSlice(settings, slice, offset + done);
    if (isOneSlice) return copyOut(bytes, start, end, into);

    collector ??= Collector.within(frameBound(input.length), into, "; compressBound gives a size that is enough");
    collector.add(bytes.subarray(start, end));
    if (isLast) return collector.result();
  }
}
