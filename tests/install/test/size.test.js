import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { app, run, tool } from "../support/sandbox.js";

function bundleOf(names, library) {
  const input = `export ${names === "*" ? names : `{ ${names} }`} from "${library}";`;
  return run(app, [tool("esbuild"), "--bundle", "--minify", "--format=esm"], { input });
}

test.for([
  ["decompress", "@huffpack/core", 8500],
  ["compress, decompress", "huffpack", 40_800],
  ["gunzip", "huffpack/gzip", 14_200],
  ["gzip, gunzip", "huffpack/gzip", 32_800],
  ["zstdDecompress", "huffpack/zstd", 14_000],
  ["zstdCompress, zstdDecompress", "huffpack/zstd", 36_000],
  ["unzip", "huffpack/zip", 16_600],
  ["untar", "huffpack/tar", 6000],
  ["tar", "huffpack/tar", 6000],
  ["*", "huffpack/tar", 10_900],
  ["inflate", "@huffpack/pako", 18_500],
  ["*", "@huffpack/pako1", 41_100],
  ["createPoolFor, gzipFormat", "huffpack/pool", 61_200],
  ["createPool", "huffpack/pool", 175_800],
])("%s from %s takes at most %i bytes, minified and gzipped", async ([names, library, limit], { annotate }) => {
  const size = gzipSync(await bundleOf(names, library), { level: 9 }).length;
  await annotate(`${size} bytes`);
  expect(size).toBeLessThanOrEqual(limit);
});

/** Names of kernels and messages of errors, which minifying leaves as they are. */
const SIGNS = {
  hfp: /decodeStreams/,
  inflating: /decodeSymbols|a block has too many codes|not in gzip format/,
  deflating: /findTokens|huffmanOnly/,
  unzstd: /decodeLiterals/,
  zstd: /writeSequences/,
  zip: /not in zip format|signature of a zip archive/,
  tar: /not in tar format|PaxHeader/,
  ciphers: /authentication code/,
};

test.for([
  ["*", "@huffpack/core", ["hfp"], 0],
  ["compress, decompress", "huffpack", ["hfp"], 1],
  // Messages with a dictionary have a module of their own.
  ["*", "huffpack", ["hfp"], 2],
  ["gunzip", "huffpack/gzip", ["inflating"], 1],
  ["gzip", "huffpack/gzip", ["deflating"], 1],
  ["*", "huffpack/gzip", ["inflating", "deflating"], 2],
  ["zstdDecompress", "huffpack/zstd", ["unzstd"], 1],
  ["zstdCompress", "huffpack/zstd", ["zstd"], 1],
  ["unzip", "huffpack/zip", ["inflating", "zip"], 1],
  ["zip", "huffpack/zip", ["deflating", "zip"], 1],
  ["*", "huffpack/zip", ["inflating", "deflating", "zip"], 2],
  ["*", "huffpack/zip/password", ["ciphers"], 0],
  ["*", "huffpack/tar", ["tar"], 0],
  ["inflate", "@huffpack/pako", ["inflating"], 1],
  ["deflate", "@huffpack/pako", ["deflating"], 1],
  ["Inflate", "@huffpack/pako1", ["inflating"], 1],
  // The workers' script shares the calling thread's modules.
  ["createPool", "huffpack/pool", ["hfp", "inflating", "deflating", "unzstd", "zstd", "zip"], 5],
  ["createPoolFor, gzipFormat", "huffpack/pool", ["inflating", "deflating"], 2],
  ["createPoolFor, hfpFormat", "huffpack/pool", ["hfp"], 1],
  ["kindOfStart, kindOfName", "huffpack/formats", [], 0],
])("%s from %s carries only %j, and %i WebAssembly modules", async ([names, library, parts, moduleCount]) => {
  const code = String(await bundleOf(names, library));
  expect(Object.keys(SIGNS).filter((part) => SIGNS[part].test(code))).toEqual(parts);
  // Every module starts with these bytes, in hex.
  expect(code.split("0061736d01000000").length - 1).toBe(moduleCount);
});
