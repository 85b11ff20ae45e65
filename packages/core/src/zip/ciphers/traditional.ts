// PKWARE's traditional cipher, from section 6.1 of APPNOTE. It is long broken, and so is only read.
//
// Three numbers are stirred by each byte of the password, and then by each byte of the plain text. The third gives the
// byte that hides the next. The head is 11 random bytes, and one to check the password by.
import { decodeUtf8 } from "../../arguments/text.js";
import { probe } from "../../host.js";
import { TRADITIONAL_HEAD_BYTES } from "../format/encryption.js";
import { crcOfByte } from "../format/methods.js";
import { decodeCodePage437 } from "../format/read-headers.js";
import { HAS_DESCRIPTOR, type Header } from "../format/records.js";
import type { Cipher } from "./cipher.js";

const MULTIPLIER = 134775813;
const CRC_STEPS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => crcOfByte(0, byte));

class Keys {
  #first = 0x12345678;
  #second = 0x23456789;
  #third = 0x34567890;

  stir(byte: number): void {
    this.#first = CRC_STEPS[(this.#first ^ byte) & 0xff] ^ (this.#first >>> 8);
    this.#second = (Math.imul(this.#second + (this.#first & 0xff), MULTIPLIER) + 1) | 0;
    this.#third = CRC_STEPS[(this.#third ^ (this.#second >>> 24)) & 0xff] ^ (this.#third >>> 8);
  }

  decrypt(bytes: Uint8Array): Uint8Array {
    const plain = new Uint8Array(bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      const low = this.#third | 2;
      plain[at] = bytes[at] ^ (Math.imul(low, low ^ 1) >>> 8);
      this.stir(plain[at]);
    }
    return plain;
  }
}

/** The bytes that a password may have had. This cipher is older than UTF-8, and Windows and zip.js still use code pages. */
export function spellingsOf(password: Uint8Array): Uint8Array[] {
  const letters = [...(probe(() => decodeUtf8(password)) ?? "")];
  if (letters.length === password.length || letters.length === 0) return [password];
  const codePage = decodeCodePage437(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const others = [letters.map((letter) => letter.charCodeAt(0)), letters.map((letter) => codePage.indexOf(letter))];
  return [
    password,
    ...others.flatMap((codes) => (codes.every((code) => code >> 8 === 0) ? [Uint8Array.from(codes)] : [])),
  ];
}

/** The spelling that fits is moved to the front, so that another cannot pass by chance for a later entry. */
export function traditionalCipher(spellings: Uint8Array[], { method, flags, crc, dosTime }: Header): Cipher {
  // A writer that does not know the CRC-32 yet checks by the time, as Info-ZIP does. Some use the CRC-32 all the same.
  const checks = flags & HAS_DESCRIPTOR ? [(dosTime >>> 8) & 0xff, crc >>> 24] : [crc >>> 24];
  return {
    headBytes: TRADITIONAL_HEAD_BYTES,
    tailBytes: 0,
    method,
    hasCrc: true,
    open(head) {
      for (const [index, password] of spellings.entries()) {
        const keys = new Keys();
        for (const byte of password) keys.stir(byte);
        if (!checks.includes(keys.decrypt(head)[TRADITIONAL_HEAD_BYTES - 1])) continue;
        spellings.unshift(...spellings.splice(index, 1));
        return keys;
      }
      return undefined;
    },
  };
}
