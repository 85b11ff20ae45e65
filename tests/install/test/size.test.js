import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { app, run, tool } from "../support/sandbox.js";

test.for([
  ["decompress", "@huffpack/core", 6000],
  ["compress, decompress", "@huffpack/wasm", 30_000],
])("%s from %s takes at most %i bytes, minified and gzipped", async ([names, library, limit], { annotate }) => {
  const input = `export { ${names} } from "${library}";`;
  const code = await run(app, [tool("esbuild"), "--bundle", "--minify", "--format=esm"], { input });
  const size = gzipSync(code, { level: 9 }).length;
  await annotate(`${size} bytes`);
  expect(size).toBeLessThanOrEqual(limit);
});
