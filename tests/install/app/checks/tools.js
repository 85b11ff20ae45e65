// Only what every runtime has is used in this folder, except in node-streams.js.

export function check(condition, claim) {
  if (!condition) throw new Error(`not true: ${claim}`);
}

export function checkSame(actual, expected, what) {
  check(actual.length === expected.length && actual.every((byte, at) => byte === expected[at]), `${what} is exact`);
}

export function joinBytes(pieces) {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

export function chunksOf(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => bytes.subarray(n * size, (n + 1) * size));
}

export async function digest(bytes) {
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** What a promise rejects with, or undefined. */
export const failureOf = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

/** Lets streams do all the work that they can without a reader. */
export async function settle() {
  for (let turn = 0; turn < 20; turn++) await new Promise((resolve) => setTimeout(resolve));
}
