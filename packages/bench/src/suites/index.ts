import { tarScaleSuite, zipScaleSuite } from "./archive-scale/suite.js";
import { arraysSuite } from "./arrays.js";
import { backendsSuite } from "./backends.js";
import { bundleSuite } from "./bundle.js";
import { cliSuite } from "./cli.js";
import { filesSuite } from "./files.js";
import { flushSuite } from "./flush.js";
import { gzipSuite } from "./gzip.js";
import { huffmanSuite } from "./huffman.js";
import { jobsSuite } from "./jobs.js";
import { layoutsSuite } from "./layouts.js";
import { levelsSuite } from "./levels.js";
import { loadSuite } from "./load.js";
import { messagesSuite } from "./messages.js";
import { pakoSuite } from "./pako.js";
import { poolSuite } from "./pool.js";
import { regularSuite } from "./regular.js";
import { scaleSuite } from "./scale.js";
import { serverSuite } from "./server.js";
import { smallSuite } from "./small.js";
import { smallestSuite } from "./smallest.js";
import { streamsSuite } from "./streams.js";
import type { Suite } from "./suite.js";
import { tarSuite } from "./tar.js";
import { waveletSuite } from "./wavelet.js";
import { zipMemorySuite, zipSuite } from "./zip.js";
import { zstdSuite } from "./zstd.js";

export const SUITES: Record<string, Suite> = {
  backends: backendsSuite,
  huffman: huffmanSuite,
  jobs: jobsSuite,
  wavelet: waveletSuite,
  levels: levelsSuite,
  gzip: gzipSuite,
  smallest: smallestSuite,
  zstd: zstdSuite,
  flush: flushSuite,
  regular: regularSuite,
  files: filesSuite,
  load: loadSuite,
  layouts: layoutsSuite,
  arrays: arraysSuite,
  small: smallSuite,
  messages: messagesSuite,
  streams: streamsSuite,
  pool: poolSuite,
  server: serverSuite,
  scale: scaleSuite,
  cli: cliSuite,
  zip: zipSuite,
  "zip-memory": zipMemorySuite,
  tar: tarSuite,
  pako: pakoSuite,
  "zip-scale": zipScaleSuite,
  "tar-scale": tarScaleSuite,
  bundle: bundleSuite,
};
