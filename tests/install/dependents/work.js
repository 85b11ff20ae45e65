// Puts real work through a package that depends on pako, and prints which pako it got. node:zlib and git are the judges.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import zlib from "node:zlib";
import { attachmentOf, lines } from "./pdf.js";

const require = createRequire(import.meta.url);
const content = Buffer.from(lines(30_000));
const assertContent = (bytes) => assert.ok(content.equals(new Uint8Array(bytes)));

const WORK = {
  async jszip() {
    const JSZip = require("jszip");
    const options = { type: "nodebuffer", compression: "DEFLATE" };
    const archive = await new JSZip().file("a.txt", content).file("empty", "").generateAsync(options);
    assertContent(zlib.inflateRawSync(archive.subarray(30 + "a.txt".length)));
    const read = await JSZip.loadAsync(archive, { checkCRC32: true });
    assertContent(await read.file("a.txt").async("uint8array"));
    assert.equal(await read.file("empty").async("string"), "");
  },

  async "pdf-lib"() {
    assertContent(zlib.inflateSync(await attachmentOf(content)));
  },

  "upng-js"() {
    const UPNG = require("upng-js");
    const pixels = new Uint8Array(content.subarray(0, 4 * 300 * 200));
    const png = Buffer.from(UPNG.encode([pixels.buffer], 300, 200, 0));
    assert.equal(zlib.inflateSync(png.subarray(png.indexOf("IDAT") + 4)).length, 200 * (1 + 4 * 300));
    assert.deepEqual(new Uint8Array(UPNG.toRGBA8(UPNG.decode(png))[0]), pixels);
  },

  async "isomorphic-git"() {
    const git = require("isomorphic-git");
    // It would write with this, and not with pako.
    delete globalThis.CompressionStream;
    const dir = fs.mkdtempSync("repository-");
    const runGit = (words, input) => execFileSync("git", words.split(" "), { cwd: dir, input });
    await git.init({ fs, dir });
    const blobs = Array.from({ length: 60 }, (_, index) => content.subarray(0, index ** 3));
    const oids = await Promise.all(blobs.map((blob) => git.writeBlob({ fs, dir, blob })));
    const filepath = ".git/objects/pack/pack-a.pack";
    fs.writeFileSync(join(dir, filepath), runGit("pack-objects --stdout -q", `${oids.join("\n")}\n`));
    for (const oid of oids) fs.rmSync(join(dir, ".git/objects", oid.slice(0, 2), oid.slice(2)));
    assert.deepEqual((await git.indexPack({ fs, dir, filepath })).oids, oids.toSorted());
    runGit(`verify-pack ${filepath}`);
    for (const [index, oid] of oids.entries())
      assert.ok(blobs[index].equals((await git.readBlob({ fs, dir, oid })).blob));
  },

  async geotiff() {
    const { fromArrayBuffer } = await import("geotiff");
    const [width, height] = [500, 400];
    const strip = zlib.deflateSync(content.subarray(0, width * height));
    // One deflated strip of grey bytes. Each tag holds one number of four bytes.
    const tags = { 256: width, 257: height, 258: 8, 259: 8, 262: 1, 273: 128, 277: 1, 278: height, 279: strip.length };
    const head = Buffer.alloc(128);
    head.write(`II*\0\x08\0\0\0${String.fromCharCode(Object.keys(tags).length)}`, "latin1");
    for (const [index, [tag, value]] of Object.entries(tags).entries()) {
      for (const [offset, word] of [Number(tag) + (4 << 16), 1, value].entries()) {
        head.writeUInt32LE(word, 10 + 12 * index + 4 * offset);
      }
    }
    const image = await (await fromArrayBuffer(new Uint8Array(Buffer.concat([head, strip])).buffer)).getImage();
    assert.ok(content.subarray(0, width * height).equals((await image.readRasters())[0]));
  },

  async "browserify-zlib"() {
    const shim = require("browserify-zlib");
    const dictionary = content.subarray(0, 999);
    const pieces = Array.from({ length: 99 }, (_, index) => content.subarray(index * 9999, (index + 1) * 9999));
    assertContent(
      zlib.gunzipSync(await buffer(Readable.from(pieces).pipe(shim.createGzip({ flush: shim.Z_SYNC_FLUSH })))),
    );
    assertContent(await buffer(Readable.from([zlib.deflateSync(content)]).pipe(shim.createUnzip({ chunkSize: 64 }))));
    assertContent(shim.gunzipSync(Buffer.concat(pieces.map((piece) => zlib.gzipSync(piece)))));
    assertContent(zlib.inflateSync(shim.deflateSync(content, { dictionary }), { dictionary }));
    assertContent(shim.inflateSync(zlib.deflateSync(content, { dictionary }), { dictionary }));
    assert.throws(() => shim.inflateSync(content), { code: "Z_DATA_ERROR", message: "incorrect header check" });
    assert.throws(() => shim.gunzipSync(zlib.gzipSync(content).subarray(0, -9)), /unexpected end of file/);
  },
};

let wasmInstances = 0;
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(target, words) {
    wasmInstances++;
    return new target(...words);
  },
});
const dependent = process.argv[2];
await WORK[dependent]();
const { name } = createRequire(require.resolve(dependent))("pako/package.json");
console.log(JSON.stringify({ name, ranOnWasm: wasmInstances > 0 }));
