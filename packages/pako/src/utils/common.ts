/** `Object.assign`, but a source that is neither an object nor falsy is refused. */
export function assign<Target extends object>(target: Target, ...sources: unknown[]): Target {
  for (const source of sources) {
    if (source && typeof source !== "object") throw new TypeError(`expected an object, got ${typeof source}`);
    Object.assign(target, source || {});
  }
  return target;
}

/** Joins chunks in a new array. */
export function flattenChunks(chunks: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
