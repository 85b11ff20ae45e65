import { HuffpackError } from "../errors.js";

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
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (typeName(input).endsWith("ArrayBuffer")) return new Uint8Array(input);
  throw new TypeError(`expected a Uint8Array, ArrayBuffer or view, got ${typeName(input)}`);
}

/** Views input as bytes. A string with a lone surrogate has no UTF-8 form, so it is refused. */
export function toBytes(input: Input): Uint8Array {
  if (typeof input !== "string") return binaryToBytes(input);
  const surrogateIndex = input.search(/\p{Surrogate}/u);
  if (surrogateIndex >= 0) {
    throw new HuffpackError("INVALID_TEXT", `lone surrogate at index ${surrogateIndex}: the string has no UTF-8 form`);
  }
  return new TextEncoder().encode(input);
}
