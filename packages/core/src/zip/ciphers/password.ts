import { quoted } from "../../archive/entries.js";
import { type Input, isInput, toBytes, typeName } from "../../arguments/input.js";
import { unsupported } from "../../errors.js";
import { AES_METHOD, type ZipPassword } from "../format/encryption.js";
import { IS_STRONG } from "../format/records.js";
import { aesCipher, EncryptingWriter, type Primitives } from "./aes.js";
import { DecryptingDecoder } from "./cipher.js";
import { spellingsOf, traditionalCipher } from "./traditional.js";

/** 7-Zip takes any longer password for a wrong one. */
const MAX_WRITTEN_BYTES = 99;

/** Gives a copy. An empty password is most often a variable that nobody has set. */
export function passwordBytes(password: Input): Uint8Array {
  if (!isInput(password)) throw new TypeError(`password must be a string or bytes, got ${typeName(password)}`);
  const bytes = new Uint8Array(toBytes(password));
  if (bytes.length === 0) throw new RangeError("password must not be empty");
  return bytes;
}

export function passwordWith(bytes: Uint8Array, primitives: Primitives): ZipPassword {
  const spellings = spellingsOf(bytes);
  return {
    decoder(coding, header, decoderOf) {
      const { name } = coding;
      if (header.flags & IS_STRONG) throw unsupported(`${quoted(name)} is encrypted with PKWARE's strong encryption`);
      const isAes = header.method === AES_METHOD;
      const cipher = isAes ? aesCipher(primitives, name, header) : traditionalCipher(spellings, header);
      return new DecryptingDecoder(cipher, coding, decoderOf);
    },
    writer(plain) {
      if (bytes.length > MAX_WRITTEN_BYTES)
        throw new RangeError(
          `a password of over ${MAX_WRITTEN_BYTES} bytes would give an archive that 7-Zip cannot open`,
        );
      return new EncryptingWriter(plain, primitives);
    },
  };
}
