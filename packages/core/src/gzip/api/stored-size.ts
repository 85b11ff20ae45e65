/** A stored size is only believed up to this many times the input, which is memory that the caller has paid for. */
export const MAX_BELIEVED_EXPANSION = 8;

/** The size that gzip data ends with. It is the last member's, modulo 4 GiB, and may be a lie. */
export function storedSizeOf(bytes: Uint8Array): number {
  return bytes.length < 4 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
}
