import { once } from "node:events";
import zlib from "node:zlib";
import { Deflater, Inflater } from "@huffpack/wasm/gzip";
import { expect, test } from "vitest";
import { expectSameBytes } from "../support/checks.js";
import { MIB, prose } from "../support/data.js";

const CHUNKS = 4100;

// Level 0 takes the compressed size past 4 GiB too.
test.for([0, 1])("a member of over 4 GiB at level %i, in bounded memory", { timeout: 900_000 }, async (level) => {
  const deflater = new Deflater("gzip", { level });
  const inflater = new Inflater("gzip");
  const peer = zlib.createGunzip({ chunkSize: MIB });
  const sizes = { packed: 0, restored: 0, restoredByPeer: 0 };
  peer.on("data", (piece) => {
    sizes.restoredByPeer += piece.length;
  });

  const chunk = Buffer.alloc(MIB, prose(9000));
  const [packedRoom, restoredRoom] = [new Uint8Array(MIB), new Uint8Array(MIB)];
  async function passOn() {
    for (let packed = deflater.read(packedRoom); packed !== undefined; packed = deflater.read(packedRoom)) {
      sizes.packed += packed.length;
      inflater.write(packed);
      for (let piece = inflater.read(restoredRoom); piece !== undefined; piece = inflater.read(restoredRoom)) {
        expectSameBytes(piece, chunk.subarray(sizes.restored % MIB, (sizes.restored % MIB) + piece.length));
        sizes.restored += piece.length;
      }
      await new Promise((resolve, reject) => peer.write(packed, (error) => (error ? reject(error) : resolve())));
    }
  }

  const residentBefore = process.memoryUsage.rss();
  for (let index = 0; index < CHUNKS; index++) {
    chunk.writeUInt32LE(index);
    deflater.write(chunk);
    await passOn();
  }
  deflater.end();
  await passOn();
  inflater.end();
  await once(peer.end(), "end");

  expect([inflater.read(), inflater.isComplete, inflater.bytesRead]).toEqual([undefined, true, sizes.packed]);
  expect(sizes).toMatchObject({ restored: CHUNKS * MIB, restoredByPeer: CHUNKS * MIB });
  expect(process.memoryUsage.rss() - residentBefore).toBeLessThan(400 * MIB);
});
