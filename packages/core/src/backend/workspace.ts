/** The memory that core and a backend's kernels share. `addresses.ts` is its map. */
export interface Workspace {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** In the host's byte order, so whatever is written as a word must be read as one. */
  readonly words: Int32Array<ArrayBuffer>;
  readonly view: DataView<ArrayBuffer>;
  /** The message table that the kernels' pack table was last built from, if any. */
  packTableSource: object | undefined;
  /** The same for their decode table. */
  decodeTableSource: object | undefined;
}

export function createWorkspace(buffer: ArrayBuffer): Workspace {
  return {
    bytes: new Uint8Array(buffer),
    words: new Int32Array(buffer),
    view: new DataView(buffer),
    packTableSource: undefined,
    decodeTableSource: undefined,
  };
}
