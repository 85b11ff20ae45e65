import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { expectBytes, MIB, noise, start, succeed } from "./support.js";

const CHUNKS = 4200;

/** Every mebibyte differs, yet shrinks to little, so that the packed file is small. */
function chunk(index) {
  const bytes = Buffer.alloc(MIB, index);
  noise(1000, index).copy(bytes);
  return bytes;
}

test("a stream of more than 4 GiB comes back", { timeout: 1_800_000 }, async () => {
  const [sent, received] = [createHash("sha256"), createHash("sha256")];
  const packing = start(["-T2", "-o", "huge.hfp"]);
  for (let index = 0; index < CHUNKS; index++) {
    const bytes = chunk(index);
    sent.update(bytes);
    await packing.send(bytes);
  }
  packing.child.stdin.end();
  expect(await packing.ended).toMatchObject({ status: 0, stderr: "" });

  const restoring = start(["-dc", "-T2", "huge.hfp"]);
  restoring.child.stdout.removeAllListeners("data").on("data", (bytes) => received.update(bytes));
  expect(await restoring.ended).toMatchObject({ status: 0, stderr: "" });
  expect(received.digest("hex")).toBe(sent.digest("hex"));

  succeed(["-t", "-T1", "huge.hfp"]);
  expect(JSON.parse(succeed(["info", "--json", "huge.hfp"]).stdout)[0].originalBytes).toBe(CHUNKS * MIB);
  const aroundLimit = succeed(["-d", "--range", "4095M:4097M", "huge.hfp"]).bytes;
  expectBytes(aroundLimit, Buffer.concat([chunk(4095), chunk(4096)]));
});
