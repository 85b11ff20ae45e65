// Modules are embedded as hexadecimal digits. Base64 is shorter, but spells the same bytes in three ways, depending on
// where they stand. That hides repeats from gzip and Brotli, so on the wire it is a third larger.

interface NativeDecoders {
  Buffer?: { from(text: string, encoding: "hex"): Uint8Array<ArrayBuffer> };
}

/** The low four bits of a digit's code are its value, and those of a letter's are nine less. */
function digitAt(hex: string, index: number): number {
  const code = hex.charCodeAt(index);
  return (code & 15) + 9 * (code >> 6);
}

/** The loop costs a short-lived Node process 5 ms, as V8 sets about optimising it, so `Buffer` is used if it is there. */
export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  const decoded = (globalThis as NativeDecoders).Buffer?.from(hex, "hex");
  if (decoded !== undefined) return decoded;
  const bytes = new Uint8Array(hex.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = (digitAt(hex, 2 * at) << 4) | digitAt(hex, 2 * at + 1);
  return bytes;
}
