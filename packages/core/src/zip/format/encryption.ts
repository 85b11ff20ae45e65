// All that the readers and writers know of passwords. The ciphers come with the password, from ../ciphers, so that a
// program without passwords carries none.
import type { Coding, DataDecoder, RecordWriter } from "./coders.js";
import { fieldsOf, type Header } from "./records.js";

/** What `zipPassword` gives, for the option `password`. Its members are not for programs. */
export interface ZipPassword {
  /** `decoderOf` gives the decoder for the data as it was before it was encrypted. */
  decoder(coding: Coding, header: Header, decoderOf: (plain: Coding) => DataDecoder): DataDecoder;
  writer(plain: RecordWriter): RecordWriter;
  /** Each entry's key takes long to derive. These start on one on another thread, before it is needed. */
  prepareWriting?(header: Header): Promise<void>;
  prepareReading?(header: Header, dataStart: Uint8Array): Promise<void>;
}

/** It stands in a header in place of the true method. */
export const AES_METHOD = 99;
export const AES_FIELD = 0x9901;
/** Where that field has the true method. */
export const AES_METHOD_AT = 9;
export const TRADITIONAL_HEAD_BYTES = 12;

/** AES may come without a CRC-32, and its code does not cover this. So only the other header can show damage to it. */
export function hiddenMethodOf({ method, extra }: Header): number | undefined {
  return method === AES_METHOD ? fieldsOf(extra).get(AES_FIELD)?.[AES_METHOD_AT] : undefined;
}

/** How many keys are prepared at once: as many as Node has threads for such work, and as many again that wait. */
export const KEYS_AHEAD = 8;

/** To ignore a password of another form, even an empty one, would give a secret away. */
export function checkPassword(password: ZipPassword | undefined): ZipPassword | undefined {
  if (password != null && typeof password.writer !== "function")
    throw new TypeError("password must come from zipPassword(), in the entry /zip/password");
  return password ?? undefined;
}
