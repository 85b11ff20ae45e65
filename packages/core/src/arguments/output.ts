import { HuffpackError } from "../errors.js";
import { typeName, viewToBytes } from "./input.js";

/** Checks an `into` option, also against any input that will be read while it is written, and views it as bytes. */
export function intoBytes<Storage extends ArrayBufferLike>(
  into: ArrayBufferView<Storage> | undefined,
  input?: Uint8Array,
): Uint8Array<Storage> | undefined {
  if (into === undefined) return undefined;
  if (!ArrayBuffer.isView(into)) throw new TypeError(`into must be a typed array, got ${typeName(into)}`);
  const bytes = viewToBytes(into);
  if (
    input &&
    bytes.buffer === input.buffer &&
    bytes.byteOffset < input.byteOffset + input.length &&
    input.byteOffset < bytes.byteOffset + bytes.length
  ) {
    throw new RangeError("into overlaps the input");
  }
  return bytes;
}

/** Gives the array for a result of `size` bytes: the start of `into`, or else a new one. */
export function outputFor<Storage extends ArrayBufferLike>(
  size: number,
  into: Uint8Array<Storage> | undefined,
): Uint8Array<Storage> {
  if (into !== undefined) {
    if (into.length < size) throw new RangeError(`into holds ${into.length} bytes, but ${size} are needed`);
    return into.subarray(0, size);
  }
  try {
    // Without `into`, `Storage` is its default.
    return new Uint8Array(size) as Uint8Array<ArrayBufferLike> as Uint8Array<Storage>;
  } catch (cause) {
    throw new HuffpackError("OUTPUT_TOO_LARGE", `no memory for a result of ${size} bytes; use a stream`, { cause });
  }
}

/** Copies a result out of memory that will be used again. `into` comes from `intoBytes`. */
export function copyOut<Storage extends ArrayBufferLike>(
  bytes: Uint8Array,
  start: number,
  end: number,
  into: Uint8Array<Storage> | undefined,
): Uint8Array<Storage> {
  if (into === undefined)
    return new Uint8Array(bytes.subarray(start, end)) as Uint8Array<ArrayBufferLike> as Uint8Array<Storage>;
  const output = outputFor(end - start, into);
  output.set(bytes.subarray(start, end));
  return output;
}
