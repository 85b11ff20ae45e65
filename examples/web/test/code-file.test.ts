import { compress } from "@huffpack/wasm";
import { FORMATS } from "@huffpack/wasm/formats";
import { gzip } from "@huffpack/wasm/gzip";
import { createPool } from "@huffpack/wasm/pool";
import { expect, test, vi } from "vitest";
import { codeFile } from "../src/worker/code-file.js";

// Both backends give the same bytes, so only the options that the streams were given can tell which one ran.
vi.mock("@huffpack/wasm/pool", async (importOriginal) => {
  const library = await importOriginal();
  const watched = (pool) => Object.fromEntries(Object.entries(pool).map(([name, method]) => [name, vi.fn(method)]));
  return { createPool: vi.fn(() => watched(library.createPool())) };
});

test.each(["wasm", "js"])("the %s backend does the work when it is chosen", async (backend) => {
  for (const [action, format, method, content] of [
    ["compress", "hfp", "compressStream", "some text"],
    ["restore", "hfp", "decompressStream", compress("some text")],
    ["compress", "gz", "gzipStream", "some text"],
    ["restore", "gz", "gunzipStream", gzip("some text")],
  ]) {
    await codeFile(
      { file: new File([content], "notes"), backend, level: 1 },
      { action, format: FORMATS.find(({ name }) => name === format) },
      () => {},
    );
    const pool = createPool.mock.results.at(-1).value;
    expect(pool[method].mock.lastCall[0].backend?.name).toBe(backend);
    expect(pool.close).toHaveBeenCalled();
  }
});
