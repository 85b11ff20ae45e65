// `.hfp` as ../codec.ts describes a codec. Blocks depend on no other, so threads can share the work both ways.
import { checkOutputLimit } from "../arguments/options.js";
import { isWasm } from "../backend.js";
import type { Blocks, Codec, Decoding } from "../codec.js";
import { decodeBlock, encodeBlocks, endMarker, frameHeader, sliceBytes } from "./api/block-api.js";
import { BlockSplitter } from "./api/block-splitter.js";
import { compressBound } from "./api/compress.js";
import { Decoder } from "./api/decoder.js";
import { Encoder } from "./api/encoder.js";
import { decodingKernels, type EncoderOptions, encodeSettings } from "./api/options.js";
import { MAX_PIECE_BYTES } from "./encoder/bound.js";
import { HFP_FORMAT } from "./facts.js";
import { FrameParser } from "./format/frame-parser.js";

const MIB = 1 << 20;
/** By level, from 1. */
const BREAK_EVEN_MIB = [96, 48, 24, 16, 12, 12, 8, 8, 8];
/** Walking this many headers takes about as long as copying a mebibyte. */
const PARTS_BETWEEN_PAUSES = 2048;

export const encoder: Codec["encoder"] = (options) => new Encoder(options);

export const slicing: Codec["slicing"] = (options: EncoderOptions) => {
  const { level, backend } = encodeSettings(options);
  return {
    // A job must outweigh its two messages. It is whole slices of the encoder's, so the output is that of one thread.
    sliceBytes: Math.max(MIB, sliceBytes(level)),
    historyBytes: 0,
    start: frameHeader({ checksum: options.checksum }),
    bound: compressBound,
    end: (_sum, totalBytes) => endMarker(totalBytes),
    breakEvenBytes: BREAK_EVEN_MIB[level - 1] * MIB,
    isQuick: level === 1,
    usesWasm: isWasm(backend),
  };
};

export const codeSlice: Codec["codeSlice"] = ({ data }, offset, into, options) => ({
  size: encodeBlocks(data, offset, { ...options, into }).length,
});

/** A block's note says whether it has a checksum. */
const blocks: Blocks<boolean> = {
  splitter(options) {
    const splitter = new BlockSplitter(options);
    return {
      write: (chunk) => splitter.write(chunk),
      end: () => splitter.end(),
      read() {
        const block = splitter.read();
        return block && { bytes: block.bytes, size: block.part.size, note: block.part.hasChecksum };
      },
    };
  },
  bound: compressBound,
  decode: (bytes, checksum, into, options) => decodeBlock(bytes, { ...options, checksum, into }).length,
  pace: (options) => ({ breakEvenBytes: 96 * MIB, isQuick: true, usesWasm: isWasm(decodingKernels(options)) }),
};

/** As in `decompress`, a fault in any header is thus found before any block's. */
function* exactSize(bytes: Uint8Array, limit: number): Generator<void, number> {
  const parser = new FrameParser();
  let size = 0;
  let at = 0;
  for (let count = 1; ; count++) {
    const part = parser.next(bytes.subarray(at, at + MIB), 0);
    if (part === undefined) break;
    if (part.kind === "block") size += part.size;
    checkOutputLimit(size, limit);
    at += part.length;
    if (count % PARTS_BETWEEN_PAUSES === 0 || part.kind === "padding") yield;
  }
  parser.finish(bytes.length - at);
  return size;
}

export const decoding: Decoding = { coder: (options) => new Decoder(options), exactSize, blocks };

export const HFP: Codec = /* @__PURE__ */ Object.assign(
  { encoder, slicing, codeSlice, decoding, pieceBytes: MAX_PIECE_BYTES },
  HFP_FORMAT,
);
