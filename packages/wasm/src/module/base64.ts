interface NativeDecoders {
  Buffer?: { from(text: string, encoding: "base64"): Uint8Array<ArrayBuffer> };
}

/** The loop costs a short-lived Node process 5 ms, as V8 sets about optimising it, so `Buffer` is used if it is there. */
export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const decoded = (globalThis as NativeDecoders).Buffer?.from(base64, "base64");
  if (decoded !== undefined) return decoded;
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
