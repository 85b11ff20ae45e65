// Zstandard as ../codec.ts describes a codec. Each thread codes a slice as blocks of the one frame, with some of the input
// before it that it may repeat. A frame cannot be split for reading, since each block builds on those before it.
import { MAX_BELIEVED_EXPANSION } from "../arguments/collector.js";
import { isWasm } from "../backend.js";
import type { Codec, Decoding } from "../codec.js";
import { STRATEGY_FAST } from "../matches/regions.js";
import { ZstdEncoder, zstdCompressBound } from "./api/compress.js";
import { writeSettings, type ZstdEncoderOptions } from "./api/compress-options.js";
import { ZstdDecoder } from "./api/decompress.js";
import { Checksum } from "./backend/checksum.js";
import { MAX_SLICE_BYTES, SOURCE } from "./backend/encode-map.js";
import { MAX_BLOCK_BYTES } from "./constants.js";
import { FrameWriter } from "./encoder/frame-writer.js";
import { ZSTD_FORMAT } from "./facts.js";
import { bytesOfNumber, CHECKSUM_BYTES, statedSizeOf } from "./format/frame.js";

const MIB = 1 << 20;
/** By strategy. */
const BREAK_EVEN_MIB = [16, 8, 4];
/** Each job brings a new copy of its dictionary. This stands for them all, so that a thread keeps its index of the last. */
const SENT_DICTIONARY = {};

export const encoder: Codec["encoder"] = (options) => new ZstdEncoder(options);

/** The first slice has the frame's header. The checksum cannot be put together from parts, so the calling thread takes it. */
export const slicing: Codec["slicing"] = (options: ZstdEncoderOptions) => {
  const { kernels, level, hasChecksum } = writeSettings(options, false);
  const checksum = new Checksum();
  function see(slice: Uint8Array): void {
    for (let at = 0; at < slice.length; at += MAX_BLOCK_BYTES) {
      const piece = slice.subarray(at, at + MAX_BLOCK_BYTES);
      kernels.workspace.bytes.set(piece, SOURCE);
      checksum.add(kernels, SOURCE, SOURCE + piece.length, false);
    }
  }
  return {
    sliceBytes: level.sliceBytes,
    historyBytes: level.historyBytes,
    start: new Uint8Array(0),
    statesSize: true,
    bound: zstdCompressBound,
    ...(hasChecksum && { see }),
    end(): Uint8Array {
      checksum.add(kernels, SOURCE, SOURCE, true);
      return Uint8Array.from(bytesOfNumber(checksum.value, hasChecksum ? CHECKSUM_BYTES : 0));
    },
    breakEvenBytes: BREAK_EVEN_MIB[level.strategy] * MIB,
    isQuick: level.strategy === STRATEGY_FAST,
    usesWasm: isWasm(kernels),
  };
};

export const codeSlice: Codec["codeSlice"] = ({ history, data }, offset, into, options) => {
  const settings = { ...writeSettings(options, false), dictionaryHolder: SENT_DICTIONARY };
  const coded = new FrameWriter(settings, offset, false).write(history, data, data.length < settings.level.sliceBytes);
  into.set(coded);
  return { size: coded.length };
};

export const decoding: Decoding = {
  coder: (options) => new ZstdDecoder(options),
  likelySize(bytes, limit) {
    const size = statedSizeOf(bytes);
    return size <= Math.min(limit, MAX_BELIEVED_EXPANSION * bytes.length) ? size : 0;
  },
};

export const ZSTD: Codec = /* @__PURE__ */ Object.assign(
  { encoder, slicing, codeSlice, decoding, pieceBytes: MAX_SLICE_BYTES + MIB },
  ZSTD_FORMAT,
);
