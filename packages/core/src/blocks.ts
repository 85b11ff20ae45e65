export {
  type ChecksumOption,
  type DecodeBlockOptions,
  decodeBlock,
  encodeBlocks,
  endMarker,
  frameHeader,
  sliceBytes,
} from "./api/block-api.js";
export { type LocatedPart, readParts } from "./api/read-parts.js";
export { MAX_HEADER_BYTES } from "./format/frame/constants.js";
export { FrameParser, type PaddingPart, type Part } from "./format/frame/frame-parser.js";
export {
  type BlockPart,
  type BlockType,
  type EndMarkerPart,
  type FrameHeaderPart,
  readBlockHeader,
  readFrameHeader,
} from "./format/frame/read-part.js";
export { BlockSplitter, type WholeBlock } from "./streams/block-splitter.js";
