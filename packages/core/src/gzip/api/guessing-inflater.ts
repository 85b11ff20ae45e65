import type { Coder } from "../../streams/coder.js";
import { GZIP_FORMAT } from "../facts.js";
import { type Inflater, type InflaterOptions, inflaterOfAll } from "./inflate.js";
import { without } from "./options.js";

/** Reads gzip or the zlib format, as the first byte shows. No zlib header starts as gzip does. */
export class GuessingInflater implements Coder<Uint8Array> {
  readonly #byFormat: readonly [zlib: Inflater, gzip: Inflater];
  #chosen: Inflater | undefined;

  constructor(options: InflaterOptions) {
    this.#byFormat = [inflaterOfAll("deflate", options), inflaterOfAll("gzip", without(options, "dictionary"))];
  }

  write(chunk: Uint8Array): void {
    if (chunk.length > 0) this.#chosen ??= this.#byFormat[Number(chunk[0] === GZIP_FORMAT.signatures[0][0])];
    this.#chosen?.write(chunk);
  }

  end(): void {
    this.#chosen ??= this.#byFormat[0];
    this.#chosen.end();
  }

  read(into?: Uint8Array): Uint8Array<ArrayBuffer> | undefined {
    return this.#chosen?.read(into as Uint8Array<ArrayBuffer> | undefined);
  }

  reset(): void {
    this.#chosen?.reset();
    this.#chosen = undefined;
  }
}
