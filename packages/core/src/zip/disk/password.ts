// The cryptography from Node. Deriving a key takes far longer than all else that a small entry needs, so Node's own threads
// derive those of the next few entries meanwhile. A key that is not ready in time is derived on the spot.
import { Buffer } from "node:buffer";
import { createCipheriv, createHmac, pbkdf2, pbkdf2Sync, randomBytes, timingSafeEqual } from "node:crypto";
import { type Input, isInput } from "../../arguments/input.js";
import { isToBeEncrypted, keysBytes, ROUNDS, saltBytesOf, WRITTEN_SALT_BYTES } from "../ciphers/aes.js";
import { passwordBytes, passwordWith } from "../ciphers/password.js";
import { checkPassword, KEYS_AHEAD, type ZipPassword } from "../format/encryption.js";

/**
 * The same as `zipPassword` of the entry `/zip/password`, but several times as fast, since it uses `node:crypto`.
 *
 * @throws {TypeError | RangeError} For a password that is empty, or neither a string nor bytes.
 * @example
 * const archive = zip(files, { password: zipPassword(process.env.SECRET) });
 */
export function zipPassword(password: Input): ZipPassword {
  const bytes = passwordBytes(password);
  const derive = (salt: Uint8Array): Uint8Array => pbkdf2Sync(bytes, salt, ROUNDS, keysBytes(salt), "sha1");
  const deriveAside = (salt: Uint8Array): Promise<Uint8Array> =>
    new Promise((resolve, reject) =>
      pbkdf2(bytes, salt, ROUNDS, keysBytes(salt), "sha1", (error, keys) => (error ? reject(error) : resolve(keys))),
    );
  const nameOf = (salt: Uint8Array): string => Buffer.from(salt).toString("hex");
  const keysBySalt = new Map<string, Uint8Array>();
  const unusedKeys: [salt: Uint8Array, keys: Uint8Array][] = [];
  const underWay: Promise<unknown>[] = [];

  const plain = passwordWith(bytes, {
    keysFor(salt) {
      const keys = keysBySalt.get(nameOf(salt)) ?? derive(salt);
      keysBySalt.delete(nameOf(salt));
      return keys;
    },
    newKeys() {
      const salt = randomBytes(WRITTEN_SALT_BYTES);
      return unusedKeys.shift() ?? [salt, derive(salt)];
    },
    blockCipher(key) {
      const cipher = createCipheriv(`aes-${8 * key.length}-ecb`, key, null).setAutoPadding(false);
      return (blocks) => cipher.update(blocks);
    },
    mac: (key) => createHmac("sha1", key),
    areEqual: timingSafeEqual,
  });
  return {
    ...plain,
    async prepareWriting(header) {
      if (!isToBeEncrypted(header)) return;
      const salt = randomBytes(WRITTEN_SALT_BYTES);
      underWay.push(deriveAside(salt).then((keys) => unusedKeys.push([salt, keys])));
      if (underWay.length > KEYS_AHEAD) await underWay.shift();
    },
    async prepareReading(header, dataStart) {
      const salt = dataStart.slice(0, saltBytesOf(header));
      if (salt.length > 0) keysBySalt.set(nameOf(salt), await deriveAside(salt));
    },
  };
}

export interface PlainPasswordOption {
  /** A string stands for its UTF-8 bytes. */
  password?: Input | ZipPassword | undefined;
}

export function passwordOf({ password }: PlainPasswordOption): ZipPassword | undefined {
  return isInput(password) ? zipPassword(password) : checkPassword(password);
}
