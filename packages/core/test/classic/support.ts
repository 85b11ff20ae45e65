import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { HuffpackError } from "../../src/errors.js";

export const utf8 = (text) => new TextEncoder().encode(text);
export const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
export const allByteValues = Uint8Array.from({ length: 256 }, (_, byte) => byte);

/** Bits spelled in 0 and 1, a multiple of 8 long, as an array of bytes. */
export const packBits = (bits) => (bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2));

/** The bytes 1, 2, 3... occurring 2, 3, 5, 8... times, which gives the deepest possible tree. */
export function fibonacciBytes(symbolCount) {
  const runs = [];
  for (let byte = 1, count = 2, next = 3; byte <= symbolCount; byte++, [count, next] = [next, count + next]) {
    runs.push(Buffer.alloc(count, byte));
  }
  return new Uint8Array(Buffer.concat(runs));
}

export function samples(format) {
  const folder = new URL(`../fixtures/classic/${format}/`, import.meta.url);
  const read = (name) => new Uint8Array(readFileSync(new URL(name, folder)));
  const names = readdirSync(folder).filter((name) => /\.(txt|bin)$/.test(name));
  if (names.length === 0) throw new Error(`there are no samples of ${format}, so nothing would be compared`);
  return names.map((name) => ({ name, plain: read(name), packed: (extension) => read(name.slice(0, -3) + extension) }));
}

export function expectRefusal(action, code, message) {
  expect(action).toThrow(HuffpackError);
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

export function expectSameBytes(actual, expected) {
  expect(Buffer.compare(actual, expected)).toBe(0);
}
