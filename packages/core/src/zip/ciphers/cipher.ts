// Reads an encrypted entry. In both ciphers its data is a head, then the coded data byte for byte, and perhaps a tail.
import { quoted } from "../../archive/entries.js";
import { HuffpackError, unsupported } from "../../errors.js";
import { joinBytes } from "../../streams/pieces.js";
import type { Coding, DataDecoder } from "../format/coders.js";
import { STORED } from "../format/methods.js";
import { damagedEntry } from "../format/records.js";

/** How one entry is encrypted. */
export interface Cipher {
  readonly headBytes: number;
  /** The size of the authentication code, if there is one. */
  readonly tailBytes: number;
  /** How the data was coded before. */
  readonly method: number;
  readonly hasCrc: boolean;
  /** Gives nothing if the head shows the password to be wrong. */
  open(head: Uint8Array): Decryption | undefined;
}

export interface Decryption {
  /** Gives a new array. */
  decrypt(bytes: Uint8Array): Uint8Array;
  /** Takes the encrypted bytes that the tail vouches for. */
  authenticate?(bytes: Uint8Array): void;
  agreesWith?(tail: Uint8Array): boolean;
}

/** This much is decrypted at a time, so that it is still in the cache when it is decoded. */
const STEP_BYTES = 1 << 18;

export class DecryptingDecoder implements DataDecoder {
  readonly bare = { isComplete: false, bytesRead: 0 };
  readonly #name: string;
  readonly #cipher: Cipher;
  readonly #plain: DataDecoder;
  #decryption: Decryption | undefined;
  /** The part of the head or the tail that has come. */
  #gathered: Uint8Array = new Uint8Array(0);
  /** How much of the coded data is still to come. It is `Infinity` while only the decoder can tell. */
  #bodyBytes: number;

  constructor(cipher: Cipher, coding: Coding, decoderOf: (plain: Coding) => DataDecoder) {
    const { name, compressedSize } = coding;
    const { method, headBytes, tailBytes } = cipher;
    this.#name = name;
    this.#cipher = cipher;
    this.#bodyBytes = compressedSize - headBytes - tailBytes;
    if (method === STORED && compressedSize === Infinity)
      throw unsupported(`${quoted(name)} is stored without its size, so only openZip or unzip can read it`);
    if (this.#bodyBytes < 0) throw damagedEntry(name, "is too short to be encrypted");
    // The authentication code does not cover the sizes, and there may be no CRC-32 to show that data was dropped.
    if (method === STORED && coding.size < this.#bodyBytes && !cipher.hasCrc)
      throw damagedEntry(name, `has more than the ${coding.size} bytes that it states`);
    this.#plain = decoderOf({ ...coding, method, isEncrypted: false, compressedSize: this.#bodyBytes });
  }

  get size(): number {
    return this.#plain.size;
  }

  get crc(): number {
    return this.#plain.crc;
  }

  *decode(chunk: Uint8Array): Generator<Uint8Array, void> {
    const rest = this.#decryption === undefined ? this.#takeHead(chunk) : chunk;
    if (this.#decryption === undefined || this.bare.isComplete) return;
    const body = rest.subarray(0, this.#bodyBytes);
    try {
      if (this.#bodyBytes < Infinity) {
        // An entry that comes in one chunk is authenticated before any of it is given out.
        this.#takeBody(rest);
        yield* this.#decodeBody(body, this.#decryption);
      } else {
        yield* this.#decodeBody(body, this.#decryption);
        const { bare } = this.#plain;
        if (bare?.isComplete) this.#bodyBytes = this.#cipher.headBytes + bare.bytesRead - this.bare.bytesRead;
        this.#takeBody(rest);
      }
    } catch (error) {
      throw this.#explained(error);
    }
  }

  verify({ size, crc }: { size: number; crc: number }): void {
    if (!this.bare.isComplete) throw damagedEntry(this.#name, "ends before its authentication code");
    try {
      this.#plain.verify({ size, crc: this.#cipher.hasCrc ? crc : this.crc >>> 0 });
    } catch (error) {
      throw this.#explained(error);
    }
  }

  /** Says whether `#gathered` now has `size` bytes. */
  #gather(bytes: Uint8Array, size: number): boolean {
    const part = bytes.subarray(0, size - this.#gathered.length);
    this.#gathered = joinBytes([this.#gathered, part]);
    this.bare.bytesRead += part.length;
    return this.#gathered.length === size;
  }

  /** Gives what follows the head. */
  #takeHead(chunk: Uint8Array): Uint8Array {
    const rest = chunk.subarray(this.#cipher.headBytes - this.#gathered.length);
    if (!this.#gather(chunk, this.#cipher.headBytes)) return rest;
    this.#decryption = this.#cipher.open(this.#gathered);
    if (this.#decryption === undefined)
      throw new HuffpackError("WRONG_PASSWORD", `the password is wrong for ${quoted(this.#name)}`);
    this.#gathered = new Uint8Array(0);
    return rest;
  }

  /** Also takes the tail, as far as that follows. */
  #takeBody(bytes: Uint8Array): void {
    const body = bytes.subarray(0, this.#bodyBytes);
    this.#decryption?.authenticate?.(body);
    this.#bodyBytes -= body.length;
    this.bare.bytesRead += body.length;
    if (this.#bodyBytes > 0 || !this.#gather(bytes.subarray(body.length), this.#cipher.tailBytes)) return;
    if (this.#decryption?.agreesWith?.(this.#gathered) === false)
      throw new HuffpackError("CHECKSUM_MISMATCH", `damaged data: ${quoted(this.#name)} fails its authentication code`);
    this.bare.isComplete = true;
  }

  *#decodeBody(body: Uint8Array, decryption: Decryption): Generator<Uint8Array, void> {
    for (let at = 0; at < body.length && !this.#plain.bare?.isComplete; at += STEP_BYTES) {
      const isLast = this.#bodyBytes === 0 && at + STEP_BYTES >= body.length;
      yield* this.#plain.decode(decryption.decrypt(body.subarray(at, at + STEP_BYTES)), isLast);
    }
  }

  /** Without an authentication code, the head lets one or two wrong passwords in 256 pass, and that then looks like damage. */
  #explained(error: unknown): unknown {
    const { code, message } = error as HuffpackError;
    if (this.#cipher.tailBytes > 0 || !["CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "NOT_HUFFPACK"].includes(code))
      return error;
    const options = { cause: error, reason: "PASSWORD_OR_DAMAGE" } as const;
    return new HuffpackError(code, `${message}; or the password is wrong, which the old cipher cannot tell`, options);
  }
}
