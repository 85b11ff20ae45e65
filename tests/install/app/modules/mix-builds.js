// Uses the errors, backends and tables of each build in every other.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { text } from "../checks/samples.js";

const require = createRequire(import.meta.url);
const names = ["@huffpack/core", "@huffpack/wasm", "huffpack"];
const builds = [...(await Promise.all(names.map((name) => import(name)))), ...names.map((name) => require(name))];
assert.notEqual(builds[0].HuffpackError, builds[3].HuffpackError, "import and require load separate builds");

for (const maker of builds) {
  for (const user of builds) {
    assert.throws(
      () => maker.decompress(text),
      (error) => error instanceof user.HuffpackError,
    );
    assert.equal(new Error("another") instanceof user.HuffpackError, false);

    const backend = (maker.wasmBackend ?? maker.jsBackend)();
    for (const level of [1, 6]) {
      const packed = user.compress(text, { backend, level });
      assert.deepEqual(packed, maker.compress(text, { level }));
      assert.deepEqual(user.decompress(packed, { backend }), text);
    }

    // The two builds take turns on one backend, each with a table of its own.
    const message = text.subarray(0, 200);
    const tables = [maker.trainTable([message]), user.trainTable(["something else"])];
    for (const table of [...tables, ...tables]) {
      const packed = user.compressMessage(message, table, { backend });
      assert.deepEqual(packed, maker.compressMessage(message, table));
      assert.deepEqual(maker.decompress(maker.compress(message, { backend }), { backend }), message);
      assert.deepEqual(user.decompressMessage(packed, table, { backend }), message);
    }
  }
}
