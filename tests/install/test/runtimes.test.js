import { describe, expect, test } from "vitest";
import { expectedReport } from "../support/expected-report.js";
import { app, newFolder, run, runtime } from "../support/sandbox.js";

// Deno makes a symbolic link only if it may read and write everywhere.
const COMMANDS = {
  "Node 20": [runtime("node-20/bin/node")],
  "Node 24": [runtime("node-24/bin/node")],
  Bun: [runtime(".bin/bun"), "--no-install"],
  Deno: [runtime(".bin/deno"), "run", "--cached-only", "--allow-read", "--allow-write"],
};

async function reportOf(words) {
  return JSON.parse(await run(app, words, { env: { DENO_DIR: newFolder(), BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" } }));
}

describe.for(Object.keys(COMMANDS))("%s", (name) => {
  test.for(["print-report.js", "print-report.cjs"])("runs %s on WebAssembly, with Node's bytes", async (script) => {
    expect(await reportOf([...COMMANDS[name], script])).toEqual(expectedReport({ hasNodeStreams: true }));
  });
});

test("node --jitless falls back, with the same bytes", async () => {
  const report = await reportOf([...COMMANDS["Node 24"], "--jitless", "print-report.js"]);
  expect(report).toEqual(expectedReport({ backend: "js", hasNodeStreams: true }));
});
