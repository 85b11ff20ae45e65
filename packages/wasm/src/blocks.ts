import * as core from "@huffpack/core/blocks";
import { HFP } from "./hfp.js";
import { withWasm } from "./wasm-module.js";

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
  core.encodeBlocks(input, offset, withWasm(HFP, options));

export const decodeBlock: typeof core.decodeBlock = (input, options) => core.decodeBlock(input, withWasm(HFP, options));
