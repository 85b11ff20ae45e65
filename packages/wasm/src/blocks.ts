import * as core from "@huffpack/core/blocks";
import { withDefault } from "./with-default.js";

export type {
  BlockPart,
  BlockType,
  ChecksumOption,
  DecodeBlockOptions,
  EndMarkerPart,
  FrameHeaderPart,
  LocatedPart,
  PaddingPart,
  Part,
  WholeBlock,
} from "@huffpack/core/blocks";
export {
  BlockSplitter,
  endMarker,
  FrameParser,
  frameHeader,
  MAX_HEADER_BYTES,
  readBlockHeader,
  readFrameHeader,
  readParts,
  sliceBytes,
} from "@huffpack/core/blocks";

export const encodeBlocks: typeof core.encodeBlocks = (input, offset, options) =>
  core.encodeBlocks(input, offset, withDefault(options));

export const decodeBlock: typeof core.decodeBlock = (input, options) => core.decodeBlock(input, withDefault(options));
