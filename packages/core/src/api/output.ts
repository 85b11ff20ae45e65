import { HuffpackError } from "../errors.js";
import { typeName } from "./input.js";

/** Checks an `into` option against the input that will be read while it is written. */
export function checkInto(into: Uint8Array, input?: Uint8Array): void {
  if (!(into instanceof Uint8Array) && typeName(into) !== "Uint8Array")
    throw new TypeError(`into must be a Uint8Array, got ${typeName(into)}`);
  if (
    into.buffer === input?.buffer &&
    into.byteOffset < input.byteOffset + input.length &&
    input.byteOffset < into.byteOffset + into.length
  ) {
    throw new RangeError("into overlaps the input");
  }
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

/** Copies a result out of memory that will be used again. */
export function copyOut<Storage extends ArrayBufferLike>(
  bytes: Uint8Array,
  start: number,
  end: number,
  into: Uint8Array<Storage> | undefined,
): Uint8Array<Storage> {
  if (into === undefined)
    return new Uint8Array(bytes.subarray(start, end)) as Uint8Array<ArrayBufferLike> as Uint8Array<Storage>;
  checkInto(into);
  const output = outputFor(end - start, into);
  output.set(bytes.subarray(start, end));
  return output;
}
