// The cryptography for any runtime. WebCrypto would not do, since it has only promises and no AES on single blocks.
import { ecb } from "@noble/ciphers/aes.js";
import { equalBytes } from "@noble/ciphers/utils.js";
import { hmac } from "@noble/hashes/hmac.js";
import { sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { randomBytes } from "@noble/hashes/utils.js";
import type { Input } from "../../arguments/input.js";
import type { ZipPassword } from "../format/encryption.js";
import { keysBytes, ROUNDS, WRITTEN_SALT_BYTES } from "./aes.js";
import { passwordBytes, passwordWith } from "./password.js";

/**
 * For the option `password` of the functions that read and write zip. A string stands for its UTF-8 bytes.
 *
 * @throws {TypeError | RangeError} For a password that is empty, or neither a string nor bytes.
 * @example
 * const files = unzip(archive, { password: zipPassword(typed) });
 */
export function zipPassword(password: Input): ZipPassword {
  const bytes = passwordBytes(password);
  const keysFor = (salt: Uint8Array): Uint8Array => pbkdf2(sha1, bytes, salt, { c: ROUNDS, dkLen: keysBytes(salt) });
  return passwordWith(bytes, {
    keysFor,
    newKeys() {
      const salt = randomBytes(WRITTEN_SALT_BYTES);
      return [salt, keysFor(salt)];
    },
    blockCipher: (key) => (blocks) => ecb(key, { disablePadding: true }).encrypt(blocks),
    mac: (key) => hmac.create(sha1, key),
    areEqual: equalBytes,
  });
}
