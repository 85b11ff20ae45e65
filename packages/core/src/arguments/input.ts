import { encodeUtf8 } from "./text.js";

/** Bytes in any of their usual forms. A view is read at its own offset and length. */
export type BinaryInput = ArrayBufferView | ArrayBufferLike;

/** Bytes, or a string that stands for its UTF-8 bytes. */
export type Input = BinaryInput | string;

/** Names a value's type. Unlike `instanceof`, this also works on values from another realm. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether no code of the caller's can run when the array is used, as it could in a subclass. `Buffer` is Node's. */
function isPlainBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array && (value.constructor === Uint8Array || "isBuffer" in value.constructor);
}

/** Views binary input as bytes, without copying it. */
export function binaryToBytes(input: BinaryInput): Uint8Array {
  if (isPlainBytes(input) && input.length > 0) return input;
  if (ArrayBuffer.isView(input)) return viewToBytes(input);
  if (typeName(input).endsWith("ArrayBuffer")) return new Uint8Array(input);
  throw new TypeError(`expected a Uint8Array, ArrayBuffer or view, got ${typeName(input)}`);
}

export function viewToBytes<Storage extends ArrayBufferLike>(view: ArrayBufferView<Storage>): Uint8Array<Storage> {
  try {
    // An array whose memory is gone passes for empty, but its methods throw.
    if (view.byteLength === 0) (view as { keys?(): unknown }).keys?.();
  } catch (cause) {
    throw new TypeError("the array's buffer has been detached or has shrunk", { cause });
  }
  if (isPlainBytes(view)) return view as Uint8Array<Storage>;
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** Views input as bytes, or encodes a string. */
export function toBytes(input: Input): Uint8Array {
  return typeof input === "string" ? encodeUtf8(input) : binaryToBytes(input);
}
