import { writeFully } from "../terminal/descriptors.js";

/** The unit in which most file systems leave holes. */
const PAGE_BYTES = 4096;
const ZERO_PAGE = Buffer.alloc(PAGE_BYTES);

/** Writes at `position` in a new file, but passes over pages of zeros, which read the same and take no room. */
export function writeWithHoles(descriptor: number, bytes: Uint8Array, position: number): void {
  let unwritten = 0;
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(bytes.length, start + PAGE_BYTES - ((position + start) % PAGE_BYTES));
    if (bytes[start] !== 0 || ZERO_PAGE.compare(bytes, start, end, 0, end - start) !== 0) continue;
    writeFully(descriptor, bytes.subarray(unwritten, start), position + unwritten);
    unwritten = end;
  }
  writeFully(descriptor, bytes.subarray(unwritten), position + unwritten);
}
