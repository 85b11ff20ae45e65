import { gzipSync } from "node:zlib";
import { bundle } from "../browser/bundle.js";
import { figure } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import type { Suite } from "./suite.js";

const BYTES_PER_KB = 1000;

export const BUNDLE_NOTE =
  "Bundles are made for browsers and minified by rolldown, then gzipped at level 9. 1 KB is 1,000 bytes.";

export const bundleSuite: Suite = {
  summary: "what the libraries add to a web page",
  defaultRounds: 1,
  run: async () => ({
    comparisons: [],
    notes: [BUNDLE_NOTE],
    figures: [
      await bundleSize("decompress", "@huffpack/core"),
      await bundleSize("compress, decompress", "@huffpack/wasm"),
      await bundleSize("unzip", "@huffpack/wasm/zip"),
    ],
  }),
};

export async function gzipBundles(): Promise<SuiteReport> {
  return {
    comparisons: [],
    notes: [BUNDLE_NOTE],
    figures: [
      await bundleSize("gunzip", "@huffpack/wasm/gzip"),
      await bundleSize("gzip, gunzip", "@huffpack/wasm/gzip"),
    ],
  };
}

export async function bundleSize(exportNames: string, packageName: string): Promise<Figure> {
  const code = await bundle(`export { ${exportNames} } from "${packageName}";`);
  const gzippedKb = gzipSync(code, { level: 9 }).length / BYTES_PER_KB;
  return figure(`${exportNames} from ${packageName}`, gzippedKb, "KB");
}
