// Everyday jobs, and the libraries that people pick for them. The same code runs in Node and in a page.
import { wasmBackend } from "@huffpack/wasm";
import { gunzip, gzip } from "@huffpack/wasm/gzip";
import * as fflate from "fflate";
import JSZip from "jszip";
import * as pako from "pako";
import type { CorpusFile } from "../inputs/corpus.js";
import { concatenate, type Workload } from "../inputs/workloads.js";
import { type Codec, codecContender } from "../measure/codec.js";
import { compare, type Method } from "../measure/compare.js";
import type { Contender } from "../measure/contender.js";
import type { Score } from "../measure/race.js";
import { archiveContender, fflateZip, jsZipContender, wasmZip } from "./archivers.js";

/** Either each piece is gzipped alone, or the files are zipped together. */
export type Job = { title: string } & ({ workloads: Workload[] } | { files: CorpusFile[] });

const backend = wasmBackend();

/** Level 6 is the default of each. Every decoder reads what pako wrote, which is what zlib writes. */
function gzipper(name: string, codec: Codec): Contender {
  return codecContender(name, () => ({ ...codec, reference: (input) => pako.gzip(input) }));
}

const OURS = gzipper("wasm gzip", {
  compress: (input) => gzip(input, { backend }),
  decompress: (input) => gunzip(input, { backend }),
});
const LIBRARIES = [
  gzipper("fflate", { compress: (input) => fflate.gzipSync(input), decompress: (input) => fflate.gunzipSync(input) }),
  gzipper("pako", { compress: (input) => pako.gzip(input), decompress: (input) => pako.ungzip(input) }),
];

/** One write, with no `Blob` or `Response` around it, and the chunks are not joined. */
async function through({ readable, writable }: GenericTransformStream, input: Uint8Array): Promise<Uint8Array[]> {
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const written = Promise.all([writer.write(input), writer.close()]);
  const chunks: Uint8Array[] = [];
  for (let step = await reader.read(); !step.done; step = await reader.read()) chunks.push(step.value);
  await written;
  return chunks;
}

export const compressionStream: Contender = gzipper("CompressionStream", {
  compress: (input) => through(new CompressionStream("gzip"), input),
  decompress: (input) => through(new DecompressionStream("gzip"), input),
});

/** `builtIn` is the runtime's own gzip. */
export async function timeJob(job: Job, builtIn: Contender, method: Method): Promise<Score[]> {
  if ("workloads" in job) return (await compare([OURS, builtIn, ...LIBRARIES], job.workloads, method)).scores;
  const { title, files } = job;
  const reference = fflateZip.writerOf(files)();
  const contenders = [
    ...[wasmZip, fflateZip].map((archiver) => archiveContender(archiver, files, reference)),
    jsZipContender("JSZip", JSZip, files, reference),
  ];
  const whole = { name: title, pieces: [concatenate(files.map(({ bytes }) => bytes))] };
  return (await compare(contenders, files.length > 0 ? [whole] : [], method)).scores;
}
