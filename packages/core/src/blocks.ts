export {
  type ChecksumOption,
  type DecodeBlockOptions,
  decodeBlock,
  encodeBlocks,
  endMarker,
  frameHeader,
  sliceBytes,
} from "./hfp/api/block-api.js";
export { BlockSplitter, type WholeBlock } from "./hfp/api/block-splitter.js";
export { type LocatedPart, readParts } from "./hfp/api/read-parts.js";
export {
  type BlockPart,
  type BlockType,
  type EndMarkerPart,
  type FrameHeaderPart,
  MAX_HEADER_BYTES,
  readBlockHeader,
  readFrameHeader,
} from "./hfp/format/frame.js";
export { FrameParser, type PaddingPart, type Part } from "./hfp/format/frame-parser.js";
