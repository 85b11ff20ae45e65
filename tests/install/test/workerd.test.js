import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { expectedReport } from "../support/expected-report.js";
import { app, newFolder, run, tool } from "../support/sandbox.js";
import { NEWEST_DATE, serveWorker } from "../support/workerd.js";

const OLDEST_DATE = "2024-09-23";

/** Bundles as wrangler does: with these conditions, and each .wasm file left as a module of its own. */
async function bundle(entry, conditions = "workerd,worker,browser") {
  const folder = newFolder();
  const options = ["--bundle", "--minify", "--format=esm", "--loader:.wasm=copy", "--external:node:*"];
  await run(app, [tool("esbuild"), entry, ...options, `--conditions=${conditions}`, `--outfile=${folder}/worker.js`]);
  return folder;
}

const reportAt = async (url) => (await fetch(url)).json();

test.for([
  ["workerd/import.js", NEWEST_DATE],
  ["workerd/import.js", OLDEST_DATE],
  ["workerd/require.js", NEWEST_DATE],
])("%s runs on WebAssembly at compatibility date %s, request after request", async ([entry, date]) => {
  const url = await serveWorker(await bundle(entry), { date });
  expect(await reportAt(url)).toEqual(expectedReport());
  expect(await reportAt(url)).toEqual(expectedReport());
});

test("a bundle holds each WebAssembly module as a file", async () => {
  const files = readdirSync(await bundle("workerd/import.js")).map((file) => file.replace(/-[A-Z\d]{8}\./, "."));
  const modules = ["deflate", "dictionary", "hfp", "inflate", "zstd-decode", "zstd-encode"];
  expect(files.sort()).toEqual([...modules.map((name) => `${name}.wasm`), "worker.js"].sort());
});

test("the Node streams work with nodejs_compat", async () => {
  const url = await serveWorker(await bundle("workerd/node-compat.js"), {
    date: OLDEST_DATE,
    flags: ["nodejs_compat"],
  });
  expect(await reportAt(url)).toEqual(expectedReport({ hasNodeStreams: true }));
});

test("a bundle made without the workerd condition falls back, with the same bytes", async () => {
  const url = await serveWorker(await bundle("workerd/import.js", "browser"), { date: NEWEST_DATE });
  expect(await reportAt(url)).toEqual(expectedReport({ backend: "js" }));
});

test("the deep paths of the stand-ins run on WebAssembly too", async () => {
  const url = await serveWorker(await bundle("workerd/pako-paths.js"), { date: NEWEST_DATE });
  expect(await reportAt(url)).toEqual(["text", 2]);
});
