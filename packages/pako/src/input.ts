import { binaryToBytes } from "#core/arguments/input.js";

/** Bytes. Any other list of numbers stands for the low eight bits of each. */
export type Data = Uint8Array | ArrayBuffer | ArrayLike<number>;

/** `instanceof` is quicker, but does not know an array from another realm, as under jest. */
function isBytes(data: unknown): data is Uint8Array {
  return data instanceof Uint8Array || (data as Uint8Array | undefined)?.[Symbol.toStringTag] === "Uint8Array";
}

/** @throws {TypeError} For what is neither a buffer nor a list. */
export function bytesOf(data: Data): Uint8Array {
  if (isBytes(data)) return data;
  const list = data as ArrayLike<number> | undefined;
  return typeof list?.length === "number" ? Uint8Array.from(list) : binaryToBytes(data as ArrayBuffer);
}

/** Up to `size` bytes of a list, which may be missing if that is none. */
export function bytesAt(list: ArrayLike<number> | null, start: number, size: number): Uint8Array {
  if (!isBytes(list)) return Uint8Array.from(Array.prototype.slice.call(list ?? [], start, start + size));
  return viewAt(list, start, size);
}

/** Makes no new view for the whole, which would be a tenth of a short message's time. */
export function viewAt(bytes: Uint8Array, start: number, size: number): Uint8Array {
  return start === 0 && size === bytes.length ? bytes : bytes.subarray(start, start + size);
}
