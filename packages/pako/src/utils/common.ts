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
  let size = 0;
  for (const chunk of chunks) size += chunk.length;
  const whole = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
