const BATCH_BYTES = 16 * 2 ** 20;
// With no type, a browser may guess one and add its extension to the download's name.
const BINARY: BlobPropertyBag = { type: "application/octet-stream" };

export class NoRoomError extends Error {}

/** Gathers a stream a batch at a time, so that the browser can keep a large result on disk and not in the worker. */
export async function collectBlob(stream: ReadableStream<Uint8Array<ArrayBuffer>>): Promise<Blob> {
  const batches: Blob[] = [];
  let pieces: Uint8Array<ArrayBuffer>[] = [];
  let pendingBytes = 0;
  const sink = new WritableStream<Uint8Array<ArrayBuffer>>({
    async write(piece): Promise<void> {
      pieces.push(piece);
      pendingBytes += piece.length;
      if (pendingBytes < BATCH_BYTES) return;
      batches.push(await store(pieces));
      pieces = [];
      pendingBytes = 0;
    },
  });
  await stream.pipeTo(sink);
  return store([...batches, ...pieces]);
}

/** A blob that did not fit fails only when it is read, so reading a byte both waits for it and checks it. */
async function store(parts: BlobPart[]): Promise<Blob> {
  try {
    const blob = new Blob(parts, BINARY);
    await blob.slice(-1).arrayBuffer();
    return blob;
  } catch (cause) {
    throw new NoRoomError("the browser could not store the result", { cause });
  }
}
