import { compress, compressStream, decompressStream } from "@huffpack/wasm";
import { expect, test, vi } from "vitest";
import { codeFile } from "../src/worker/code-file.js";

// Both backends give the same bytes, so only the options that the streams were given can tell which one ran.
vi.mock("@huffpack/wasm", async (importOriginal) => {
  const library = await importOriginal();
  return {
    ...library,
    compressStream: vi.fn(library.compressStream),
    decompressStream: vi.fn(library.decompressStream),
  };
});

test.each(["wasm", "js"])("the %s backend does the work when it is chosen", async (backend) => {
  for (const [action, stream, content] of [
    ["compress", compressStream, "some text"],
    ["restore", decompressStream, compress("some text")],
  ]) {
    await codeFile({ file: new File([content], "notes"), backend, level: 1 }, action, () => {});
    expect(stream.mock.lastCall[0].backend?.name).toBe(backend);
  }
});
