import { gzipSync } from "node:zlib";
import type { Plugin } from "rolldown";
import { figure } from "../report/figures.js";
import type { Figure, SuiteReport } from "../report/report.js";
import { packagePath } from "../system/package-path.js";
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

async function bundle(source: string): Promise<string> {
  // Loaded on demand, to keep the bundler's threads and memory out of the timed suites.
  const { build } = await import("rolldown");
  // No such file exists; its place in this package decides how its import resolves.
  const entryPath = packagePath("bundle-entry.js");
  const entry: Plugin = {
    name: "entry",
    resolveId: (id) => (id === entryPath ? id : null),
    load: (id) => (id === entryPath ? source : null),
  };
  const { output } = await build({
    input: entryPath,
    platform: "browser",
    plugins: [entry],
    write: false,
    output: { format: "esm", minify: true },
    // An import that does not resolve is only a warning, and would leave a flatteringly small bundle.
    onLog: (level, log, handle) => handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
  });
  return output.map((file) => (file.type === "chunk" ? file.code : "")).join("");
}
