// Zstandard, and the libraries that people pick for it. The same code runs in Node and in a page.
import * as bokuweb from "@bokuweb/zstd-wasm";
import { zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import * as fzstd from "fzstd";
import { ZSTDDecoder } from "zstddec";
import type { Workload } from "../inputs/workloads.js";
import { codecContender } from "../measure/codec.js";
import { compare, type Method, type Standings } from "../measure/compare.js";
import type { Contender } from "../measure/contender.js";

export const ZSTD_LEVELS = [1, 3, 6, 19];
/** A pass at the highest level takes seconds, so it runs once for this many rounds. */
const ROUNDS_PER_SLOW_ROUND = 3;

/** A file, with the frame that every decoder is timed on. */
export interface FramedFile extends Workload {
  frame: Uint8Array;
}

export interface ZstdLibrary {
  name: string;
  compress?(input: Uint8Array, level: number): Uint8Array;
  /** Some must be told the size. */
  decompress(frame: Uint8Array, size: number): Uint8Array;
}

export interface ZstdStandings {
  /** Only its speeds of decompressing mean anything. */
  decoding: Standings;
  /** By level, as in ZSTD_LEVELS. */
  encoding: Standings[];
}

/** @bokuweb/zstd-wasm must have been started, which can be done only once. */
export async function zstdLibraries(): Promise<ZstdLibrary[]> {
  const zstddec = new ZSTDDecoder();
  await zstddec.init();
  return [
    {
      name: "wasm zstd",
      compress: (input, level) => zstdCompress(input, { level, backend: "wasm" }),
      decompress: (frame) => zstdDecompress(frame, { backend: "wasm" }),
    },
    { name: "js zstd", decompress: (frame) => zstdDecompress(frame, { backend: "js" }) },
    { name: "bokuweb", compress: bokuweb.compress, decompress: (frame) => bokuweb.decompress(frame) },
    { name: "zstddec", decompress: (frame, size) => zstddec.decode(frame, size) },
    { name: "fzstd", decompress: (frame) => fzstd.decompress(frame) },
  ];
}

function contenderOf({ name, compress, decompress }: ZstdLibrary, level?: number): Contender {
  return codecContender(name, (size, workload) => ({
    compress: (input) => (compress && level ? compress(input, level) : (workload as FramedFile).frame),
    decompress: (frame) => decompress(frame, size),
  }));
}

export async function raceZstd(libraries: ZstdLibrary[], files: FramedFile[], method: Method): Promise<ZstdStandings> {
  const decoding = await compare(
    libraries.map((library) => contenderOf(library)),
    files,
    method,
  );
  const encoding: Standings[] = [];
  for (const level of ZSTD_LEVELS) {
    const rounds = level === ZSTD_LEVELS.at(-1) ? Math.ceil(method.rounds / ROUNDS_PER_SLOW_ROUND) : method.rounds;
    const contenders = libraries.flatMap((library) => (library.compress ? [contenderOf(library, level)] : []));
    encoding.push(await compare(contenders, files, { ...method, rounds }));
  }
  return { decoding, encoding };
}
