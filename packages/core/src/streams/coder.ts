/** What works piece by piece, in any format and either direction, as `Encoder` and `Decoder` do. */
export interface Coder<Chunk> {
  write(chunk: Chunk): void;
  read(): Uint8Array<ArrayBuffer> | undefined;
  read(into: Uint8Array): Uint8Array | undefined;
  flush?(kind?: "sync" | "full"): void;
  end(): void;
}

export function checkNotEnded(hasEnded: boolean): void {
  if (hasEnded) throw new TypeError("end() has been called, so nothing more can be written");
}
