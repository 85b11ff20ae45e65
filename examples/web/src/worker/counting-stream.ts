/** Passes bytes on, and tells `onCount` how many have passed so far. */
export function countingStream<Bytes extends Uint8Array>(
  onCount: (byteCount: number) => void,
): TransformStream<Bytes, Bytes> {
  let byteCount = 0;
  return new TransformStream({
    transform(chunk, controller): void {
      controller.enqueue(chunk);
      byteCount += chunk.length;
      onCount(byteCount);
    },
  });
}
