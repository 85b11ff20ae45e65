import type { Coder as LibraryCoder } from "#core/streams/coder.js";
import type { Source } from "#wasm/pool/source.js";
import type { Output } from "../files/output.js";
import { nextTurn } from "../terminal/descriptors.js";

export type Coder = Pick<LibraryCoder<Uint8Array>, "write" | "end"> & {
  read(into: Uint8Array): Uint8Array | undefined;
};

/** Passes the whole input through a coder on the main thread. `pieceBytes` is the room that its `read` needs. */
export async function pump(input: Source, coder: Coder, output: Output, pieceBytes: number): Promise<void> {
  const buffer = Buffer.allocUnsafeSlow(pieceBytes);
  async function drain(): Promise<void> {
    for (let piece = coder.read(buffer); piece !== undefined; piece = coder.read(buffer)) {
      output.write(piece);
      await nextTurn();
    }
  }

  for await (const chunk of input.chunks()) {
    coder.write(chunk);
    await drain();
  }
  coder.end();
  await drain();
}
