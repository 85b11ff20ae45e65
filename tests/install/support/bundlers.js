import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { app, attempt, tool } from "./sandbox.js";

/** A pool for every format passes this before it is gzipped, as the manual says. */
const VITE_SIZE_HINT = /\[plugin builtin:vite-reporter\] \n\(!\) Some chunks are larger than 500 kB.*\n(- .*\n){3}/;

async function runWithoutWarnings(source, words) {
  const { status, stderr } = await attempt(source, words);
  expect({ status, stderr: stderr.replace(VITE_SIZE_HINT, "") }).toEqual({ status: 0, stderr: "" });
}

/** Each builds a folder with index.html, page.js and worker.js into `folder`, minified, and with no configuration. */
export const BUNDLERS = {
  "vite build": (source, folder) =>
    runWithoutWarnings(source, [tool("vite"), "build", "--outDir", folder, "--emptyOutDir"]),
  async esbuild(source, folder) {
    const options = ["--bundle", "--minify", "--format=esm", "--log-level=warning", `--outdir=${folder}`];
    await runWithoutWarnings(source, [tool("esbuild"), "page.js", "worker.js", ...options]);
    copyFileSync(join(source, "index.html"), join(folder, "index.html"));
  },
  async webpack(source, folder) {
    // Its hint about a script of over 244 KiB is the one warning that we allow.
    const options = ["--mode=production", "--no-performance-hints", "--fail-on-warnings", "--stats=errors-warnings"];
    const output = [`--output-path=${folder}`, "--output-filename=page.js", "--output-public-path=/"];
    await runWithoutWarnings(source, [tool("webpack"), "./page.js", ...options, ...output]);
    copyFileSync(join(source, "index.html"), join(folder, "index.html"));
  },
};

/** Runs Vite's dev server on loopback until the test ends, and gives its URL. */
export async function serveWithVite(source) {
  const vite = await import(pathToFileURL(createRequire(join(app, "package.json")).resolve("vite")).href);
  const server = await vite.createServer({
    root: source,
    cacheDir: join(source, ".vite"),
    logLevel: "warn",
    server: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  return server.resolvedUrls.local[0];
}
