/** The size that gzip data ends with. It is the last member's, modulo 4 GiB, and may be a lie. */
export function storedSizeOf(bytes: Uint8Array): number {
  return bytes.length < 4 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
}
