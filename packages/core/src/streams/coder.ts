/** What the stream adapters need of an `Encoder` or a `Decoder`. */
export interface Coder<Chunk> {
  write(chunk: Chunk): void;
  read(): Uint8Array<ArrayBuffer> | undefined;
  flush?(kind?: "sync" | "full"): void;
  end(): void;
}

export function checkNotEnded(hasEnded: boolean): void {
  if (hasEnded) throw new TypeError("end() has been called, so nothing more can be written");
}
