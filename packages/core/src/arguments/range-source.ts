import { type BinaryInput, binaryToBytes, typeName } from "./input.js";

/** The part of a `Blob` or `File` that is used. */
export interface BlobLike {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

/** The part of Node's `FileHandle` that is used. Anything else that can read at a position may take this shape. */
export interface FileHandleLike {
  read(buffer: Uint8Array, offset: number, length: number, position: number): Promise<{ bytesRead: number }>;
  /** Without this, the size is found by reading, where it is needed. */
  stat?(): Promise<{ size: number }>;
}

export type RangeSource = BinaryInput | BlobLike | FileHandleLike;

/** Gives `size` bytes from `position`, or fewer where the source ends. */
export type ReadAt = (position: number, size: number) => Promise<Uint8Array>;

export function readerOf(source: RangeSource): ReadAt {
  if (ArrayBuffer.isView(source) || typeName(source).endsWith("ArrayBuffer")) {
    const bytes = binaryToBytes(source as BinaryInput);
    return async (position, size) => bytes.subarray(position, position + size);
  }
  if (typeof (source as FileHandleLike | undefined)?.read === "function") {
    return (position, size) => readFully(source as FileHandleLike, position, size);
  }
  if (typeof (source as BlobLike | undefined)?.size === "number" && "slice" in source) {
    const blob = source as BlobLike;
    return async (position, size) => new Uint8Array(await blob.slice(position, position + size).arrayBuffer());
  }
  throw new TypeError(`expected bytes, a Blob or a file handle, got ${typeName(source)}`);
}

async function readFully(file: FileHandleLike, position: number, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  let filled = 0;
  while (filled < size) {
    const { bytesRead } = await file.read(bytes, filled, size - filled, position + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}

/** How many bytes a source that `readerOf` has accepted holds. */
export async function sizeOf(source: RangeSource, readAt: ReadAt): Promise<number> {
  const { byteLength, size } = source as { byteLength?: number; size?: number };
  const known = byteLength ?? size ?? (await (source as FileHandleLike).stat?.())?.size;
  // A block device states a size of 0.
  if (typeof known === "number" && (known > 0 || !("read" in source))) return known;
  const hasMoreThan = async (count: number): Promise<boolean> => (await readAt(count, 1)).length > 0;
  let step = 1;
  while (step < 2 ** 52 && (await hasMoreThan(step))) step *= 2;
  let found = 0;
  for (; step >= 1; step /= 2) if (await hasMoreThan(found + step - 1)) found += step;
  return found;
}
