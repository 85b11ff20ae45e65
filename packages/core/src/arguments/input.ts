import { encodeUtf8 } from "./text.js";

/** Bytes in any of their usual forms. A view is read at its own offset and length. */
export type BinaryInput = ArrayBufferView | ArrayBufferLike;

/** Bytes, or a string that stands for its UTF-8 bytes. */
export type Input = BinaryInput | string;

/** Names a value's type. Unlike `instanceof`, this also works on values from another realm. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Views binary input as bytes, without copying it. */
export function binaryToBytes(input: BinaryInput): Uint8Array {
  if (ArrayBuffer.isView(input)) return viewToBytes(input);
  if (typeName(input).endsWith("ArrayBuffer")) return new Uint8Array(input);
  throw new TypeError(`expected a Uint8Array, ArrayBuffer or view, got ${typeName(input)}`);
}

export function viewToBytes<Storage extends ArrayBufferLike>(view: ArrayBufferView<Storage>): Uint8Array<Storage> {
  try {
    // An array whose memory is gone passes for empty, but its methods throw. `length` is quicker than `byteLength`.
    if (!(view as Uint8Array<Storage>).length && view.byteLength === 0) (view as { keys?(): unknown }).keys?.();
  } catch (cause) {
    throw new TypeError("the array's buffer has been detached or has shrunk", { cause });
  }
  // A subclass, other than `Buffer`, could run the caller's code while a workspace is in use.
  const kind = view.constructor;
  if (kind === Uint8Array || (view instanceof Uint8Array && "isBuffer" in kind)) return view as Uint8Array<Storage>;
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function isInput(value: unknown): value is Input {
  return typeof value === "string" || ArrayBuffer.isView(value) || typeName(value).endsWith("ArrayBuffer");
}

/** Views input as bytes, or encodes a string. */
export function toBytes(input: Input): Uint8Array {
  return typeof input === "string" ? encodeUtf8(input) : binaryToBytes(input);
}
