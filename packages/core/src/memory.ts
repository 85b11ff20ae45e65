/** A block of memory that core and a set of kernels share, in three views. An address is an index into `bytes`. */
export interface Memory {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** In the host's byte order, so whatever is written as a word must be read as one. */
  readonly words: Int32Array<ArrayBuffer>;
  readonly view: DataView<ArrayBuffer>;
}

export function memoryOver(buffer: ArrayBuffer): Memory {
  return { bytes: new Uint8Array(buffer), words: new Int32Array(buffer), view: new DataView(buffer) };
}

/** A named stretch of memory. Kernels take its address. Core uses its view, which ends where the stretch does. */
export interface Region {
  readonly at: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export function regionOf({ bytes }: Memory, at: number, size: number): Region {
  return { at, bytes: bytes.subarray(at, at + size) };
}

/** The words in the `size` bytes at an address. */
export function wordsOf({ words }: Memory, at: number, size: number): Int32Array<ArrayBuffer> {
  return words.subarray(at >> 2, (at + size) >> 2);
}
