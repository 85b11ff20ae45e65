// Each version of pako beside the package that stands in for it, alone and under JSZip.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { deflateSync } from "node:zlib";
import type JSZip from "jszip";
import type * as pako from "pako";
import type { CorpusFile } from "../inputs/corpus.js";
import { codecContender } from "../measure/codec.js";
import type { Contender } from "../measure/contender.js";
import { jsZipContender } from "./archivers.js";

const require = createRequire(import.meta.url);

export interface Pako {
  name: string;
  specifier: string;
}

export const STAND_IN: Pako = { name: "wasm pako", specifier: "@huffpack/pako" };
export const STAND_IN_1: Pako = { name: "wasm pako1", specifier: "@huffpack/pako1" };
export const PAKO_1: Pako = { name: "pako 1", specifier: "pako-1" };
export const PAKO_2: Pako = { name: "pako 2", specifier: "pako-2" };
export const PAKO_3: Pako = { name: "pako 3", specifier: "pako" };

export function load({ specifier }: Pako): typeof pako {
  return require(specifier);
}

/** `deflate` and `inflate` with no options. */
export function oneCallOf(version: Pako): Contender {
  const { deflate, inflate } = load(version);
  return codecContender(version.name, () => ({
    compress: (input) => deflate(input),
    decompress: (input) => inflate(input),
    reference: (input) => new Uint8Array(deflateSync(input)),
  }));
}

/** A copy of JSZip of its own, whose `require("pako")` gives this version, as it would after an override. */
function loadJsZip(version: Pako): JSZip {
  const main = require.resolve("jszip");
  const pakoPath = createRequire(main).resolve("pako");
  load(version);
  const { cache } = require;
  const installed = cache[pakoPath];
  cache[pakoPath] = cache[require.resolve(version.specifier)];
  for (const path of Object.keys(cache)) if (path.startsWith(dirname(main))) delete cache[path];
  try {
    return require(main);
  } finally {
    if (installed) cache[pakoPath] = installed;
    else delete cache[pakoPath];
  }
}

export function jsZipOver(version: Pako, files: CorpusFile[], reference: Uint8Array): Contender {
  return jsZipContender(version.name, loadJsZip(version), files, reference);
}
