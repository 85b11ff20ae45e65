// Who takes part in `huffpack bench`: each backend that can run, and then what Node has for the same work.
import zlib from "node:zlib";
import { DEFAULT_DEFLATE_LEVEL } from "#core/gzip/facts.js";
import { gunzip, gzip } from "#core/gzip.js";
import { type Backend, type Coding, compress, decompress, type Layout } from "#core/index.js";
import { DEFAULT_ZSTD_LEVEL } from "#core/zstd/facts.js";
import { zstdCompress, zstdDecompress } from "#core/zstd.js";
import { defaultBackend } from "#wasm/index.js";

export interface BenchFlags {
  level?: number;
  layout?: Layout;
  coding?: Coding;
  huffmanOnly?: boolean;
}

export interface Contender {
  readonly name: string;
  compress(bytes: Uint8Array): Uint8Array;
  decompress(packed: Uint8Array): Uint8Array;
}

interface Settings extends Omit<BenchFlags, "level"> {
  level: number;
  backend: Backend["name"];
}

interface Contest {
  /** The library's default. */
  readonly level: number;
  compress(bytes: Uint8Array, settings: Settings): Uint8Array;
  decompress(packed: Uint8Array, settings: Pick<Settings, "backend">): Uint8Array;
  /** A `chunkSize` that holds the whole output spares the peer the joining of chunks. */
  peer(flags: BenchFlags & { level: number }, chunkSize: number): Contender;
}

/** What Node 22.15 and later add to `node:zlib`, and the types of Node 20 lack. */
interface NodeZstd {
  zstdCompressSync?(input: Uint8Array, options: object): Uint8Array;
  zstdDecompressSync(input: Uint8Array, options: object): Uint8Array;
  constants: Record<"ZSTD_c_compressionLevel" | "ZSTD_c_checksumFlag", number>;
}

function nodeGzip(wanted: number | "Huffman only", chunkSize: number): Contender {
  const { Z_BEST_COMPRESSION, Z_HUFFMAN_ONLY } = zlib.constants;
  const level = typeof wanted === "number" ? Math.min(wanted, Z_BEST_COMPRESSION) : undefined;
  const options = level === undefined ? { strategy: Z_HUFFMAN_ONLY, chunkSize } : { level, chunkSize };
  return {
    name: `node:zlib, ${level === undefined ? wanted : `level ${level}`}`,
    compress: (bytes) => zlib.gzipSync(bytes, options),
    decompress: (packed) => zlib.gunzipSync(packed, { chunkSize }),
  };
}

/** A Node without Zstandard leaves gzip as the thing to compare with. */
function nodeZstd(level: number, chunkSize: number): Contender {
  const { zstdCompressSync, zstdDecompressSync, constants } = zlib as unknown as NodeZstd;
  if (zstdCompressSync === undefined)
    return { ...nodeGzip(DEFAULT_DEFLATE_LEVEL, chunkSize), name: `node:zlib, gzip level ${DEFAULT_DEFLATE_LEVEL}` };
  const params = { [constants.ZSTD_c_compressionLevel]: level, [constants.ZSTD_c_checksumFlag]: 1 };
  return {
    name: `node:zlib, zstd level ${level}`,
    compress: (bytes) => zstdCompressSync(bytes, { params, chunkSize, pledgedSrcSize: bytes.length }),
    decompress: (packed) => zstdDecompressSync(packed, { chunkSize }),
  };
}

const CONTESTS: Readonly<Record<string, Contest>> = {
  hfp: {
    level: 1,
    compress,
    decompress,
    peer: ({ level }, chunkSize) => nodeGzip(level === 1 ? "Huffman only" : level, chunkSize),
  },
  gz: {
    level: DEFAULT_DEFLATE_LEVEL,
    compress: gzip,
    decompress: gunzip,
    peer: ({ level, huffmanOnly }, chunkSize) => nodeGzip(huffmanOnly ? "Huffman only" : level, chunkSize),
  },
  zst: {
    level: DEFAULT_ZSTD_LEVEL,
    compress: zstdCompress,
    decompress: zstdDecompress,
    peer: ({ level }, chunkSize) => nodeZstd(level, chunkSize),
  },
};

export function contendersFor(
  formatName: string,
  flags: BenchFlags,
  inputBytes: number,
): { level: number; contenders: Contender[] } {
  const contest = CONTESTS[formatName];
  const { level = contest.level, layout, coding, huffmanOnly } = flags;
  const own = [...new Set([defaultBackend().name, "js" as const])].map((backend): Contender => {
    const settings = { backend, level, layout, coding, huffmanOnly };
    return {
      name: `huffpack ${backend}`,
      compress: (bytes) => contest.compress(bytes, settings),
      decompress: (packed) => contest.decompress(packed, { backend }),
    };
  });
  return { level, contenders: [...own, contest.peer({ level, huffmanOnly }, inputBytes + 1024)] };
}
