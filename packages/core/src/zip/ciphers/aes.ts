// WinZip's AES, from its "AES Encryption Information". The cryptography itself is a library's.
//
//   data          salt | 2 bytes to check the password by | the encrypted coded data | authentication code
//   extra field   version | "AE" | strength | the true method, since the header's is 99
//
// PBKDF2 makes the key for AES, the key for the code and the two bytes from the password and the entry's own salt. The code
// is the start of an HMAC-SHA1 of the encrypted data. Version 2 has no CRC-32, which would give a short file away.
import { quoted } from "../../archive/entries.js";
import { unsupported } from "../../errors.js";
import { joinBytes } from "../../streams/pieces.js";
import type { RecordWriter } from "../format/coders.js";
import { AES_FIELD, AES_METHOD, AES_METHOD_AT } from "../format/encryption.js";
import { decodeCodePage437, infoOf } from "../format/read-headers.js";
import { damagedEntry, fieldsOf, type Header, IS_ENCRYPTED, numberAt } from "../format/records.js";
import type { Cipher } from "./cipher.js";

export const ROUNDS = 1000;
const FIELD_BYTES = 11;
const VENDOR = 0x4541;
const CHECK_BYTES = 2;
const CODE_BYTES = 10;
const BLOCK_BYTES = 16;
/** A key is twice as long as its salt, which has 8, 12 or 16 bytes for the strengths 1 to 3. */
export const WRITTEN_SALT_BYTES = 16;
const WRITTEN_STRENGTH = 3;
const WRITTEN_VERSION = 2;
/** The key stream is made this much at a time. */
const RUN_BYTES = 1 << 16;

export interface Mac {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** The cryptography, for one password. */
export interface Primitives {
  /** PBKDF2 with HMAC-SHA1, of `ROUNDS` rounds and `keysBytes(salt)` bytes. */
  keysFor(salt: Uint8Array): Uint8Array;
  /** A random salt of `WRITTEN_SALT_BYTES`, which is never given again, and its keys. */
  newKeys(): [salt: Uint8Array, keys: Uint8Array];
  /** AES on each block alone. */
  blockCipher(key: Uint8Array): (blocks: Uint8Array) => Uint8Array;
  /** HMAC-SHA1. */
  mac(key: Uint8Array): Mac;
  /** It takes the same time wherever they differ. */
  areEqual(first: Uint8Array, second: Uint8Array): boolean;
}

export function keysBytes(salt: Uint8Array): number {
  return 4 * salt.length + CHECK_BYTES;
}

/** Counter mode. WinZip's counter is little-endian and starts at 1, so a library's own mode does not fit. */
class KeyStream {
  readonly #encryptBlocks: (blocks: Uint8Array) => Uint8Array;
  #counter = 1;
  #unused: Uint8Array = new Uint8Array(0);

  constructor(encryptBlocks: (blocks: Uint8Array) => Uint8Array) {
    this.#encryptBlocks = encryptBlocks;
  }

  /** Encrypts or decrypts, which are the same. */
  apply(bytes: Uint8Array): Uint8Array {
    const result = new Uint8Array(bytes);
    for (let at = 0; at < result.length; ) {
      if (this.#unused.length === 0) this.#unused = this.#nextRun(Math.min(result.length - at, RUN_BYTES));
      const size = Math.min(this.#unused.length, result.length - at);
      mix(new DataView(result.buffer, at, size), new DataView(this.#unused.buffer, this.#unused.byteOffset, size));
      this.#unused = this.#unused.subarray(size);
      at += size;
    }
    return result;
  }

  #nextRun(size: number): Uint8Array {
    const counters = new DataView(new ArrayBuffer(Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES));
    let counter = this.#counter;
    for (let at = 0; at < size; at += BLOCK_BYTES, counter++) {
      counters.setUint32(at, counter, true);
      counters.setUint32(at + 4, counter / 2 ** 32, true);
    }
    this.#counter = counter;
    return this.#encryptBlocks(new Uint8Array(counters.buffer));
  }
}

function mix(target: DataView, mask: DataView): void {
  const size = target.byteLength;
  let at = 0;
  for (; at + 4 <= size; at += 4) target.setInt32(at, target.getInt32(at, true) ^ mask.getInt32(at, true), true);
  for (; at < size; at++) target.setUint8(at, target.getUint8(at) ^ mask.getUint8(at));
}

function partsOf(keys: Uint8Array, primitives: Primitives): { stream: KeyStream; mac: Mac; check: Uint8Array } {
  const keyBytes = (keys.length - CHECK_BYTES) / 2;
  return {
    stream: new KeyStream(primitives.blockCipher(keys.subarray(0, keyBytes))),
    mac: primitives.mac(keys.subarray(keyBytes, 2 * keyBytes)),
    check: keys.subarray(2 * keyBytes),
  };
}

function fieldOf({ extra }: Header): Uint8Array | undefined {
  const field = fieldsOf(extra).get(AES_FIELD);
  return field !== undefined && field.length >= FIELD_BYTES && numberAt(field, 6, 2) === VENDOR ? field : undefined;
}

/** The size of the salt that an entry's data starts with, or 0 if it has none. */
export function saltBytesOf(header: Header): number {
  const strength = header.method === AES_METHOD ? (fieldOf(header)?.[8] ?? 0) : 0;
  return strength >= 1 && strength <= WRITTEN_STRENGTH ? 4 + 4 * strength : 0;
}

export function aesCipher(primitives: Primitives, name: string, header: Header): Cipher {
  const [field, saltBytes] = [fieldOf(header), saltBytesOf(header)];
  if (field === undefined) throw damagedEntry(name, "lacks the field that says how it is encrypted");
  const version = numberAt(field, 4, 2);
  if (saltBytes === 0 || version < 1 || version > WRITTEN_VERSION)
    throw unsupported(`${quoted(name)} is encrypted with an unknown kind of AES`);
  return {
    headBytes: saltBytes + CHECK_BYTES,
    tailBytes: CODE_BYTES,
    method: numberAt(field, AES_METHOD_AT, 2),
    hasCrc: version === 1,
    open(head) {
      const { stream, mac, check } = partsOf(primitives.keysFor(head.subarray(0, saltBytes)), primitives);
      if (!primitives.areEqual(check, head.subarray(saltBytes))) return undefined;
      return {
        decrypt: (bytes) => stream.apply(bytes),
        authenticate: (bytes) => mac.update(bytes),
        agreesWith: (tail) => primitives.areEqual(mac.digest().subarray(0, CODE_BYTES), tail),
      };
    },
  };
}

/** A folder has no data, and bsdtar cannot read a link whose target is encrypted. A copy may be encrypted already. */
export function isToBeEncrypted(header: Header): boolean {
  const { kind, isEncrypted } = infoOf(header, [decodeCodePage437(header.rawName), false]);
  return kind === "file" && !isEncrypted;
}

/** Encrypts the files among the entries, as they pass to another writer. */
export class EncryptingWriter implements RecordWriter {
  readonly #plain: RecordWriter;
  readonly #primitives: Primitives;
  #open: { header: Header; stream: KeyStream; mac: Mac } | undefined;

  constructor(plain: RecordWriter, primitives: Primitives) {
    this.#plain = plain;
    this.#primitives = primitives;
  }

  startEntry(given: Header): Uint8Array {
    this.#open = undefined;
    if (!isToBeEncrypted(given)) return this.#plain.startEntry(given);
    const field = new DataView(new ArrayBuffer(FIELD_BYTES));
    for (const [index, value] of [AES_FIELD, FIELD_BYTES - 4, WRITTEN_VERSION, VENDOR].entries())
      field.setUint16(2 * index, value, true);
    field.setUint8(8, WRITTEN_STRENGTH);
    field.setUint16(AES_METHOD_AT, given.method, true);
    const header: Header = {
      ...given,
      ...totalsOf(given),
      flags: given.flags | IS_ENCRYPTED,
      method: AES_METHOD,
      extra: joinBytes([given.extra, new Uint8Array(field.buffer)]),
    };
    const [salt, keys] = this.#primitives.newKeys();
    const { stream, mac, check } = partsOf(keys, this.#primitives);
    this.#open = { header, stream, mac };
    return joinBytes([this.#plain.startEntry(header), salt, check]);
  }

  data(piece: Uint8Array): Uint8Array {
    const encrypted = this.#open?.stream.apply(piece) ?? piece;
    this.#open?.mac.update(encrypted);
    return encrypted;
  }

  endEntry(given: Header): Uint8Array[] {
    if (this.#open === undefined) return this.#plain.endEntry(given);
    const { header, mac } = this.#open;
    return [mac.digest().subarray(0, CODE_BYTES), ...this.#plain.endEntry(Object.assign(header, totalsOf(given)))];
  }

  finish(comment: Uint8Array): Uint8Array[] {
    return this.#plain.finish(comment);
  }
}

function totalsOf({ size, compressedSize }: Header): Pick<Header, "crc" | "size" | "compressedSize"> {
  return { crc: 0, size, compressedSize: WRITTEN_SALT_BYTES + CHECK_BYTES + compressedSize + CODE_BYTES };
}
