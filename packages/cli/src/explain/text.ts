import { isUtf8 } from "node:buffer";

type Chunks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** Told, once, where the text is invalid. If it returns, decoding goes on with a stand-in for the bad bytes. */
export type InvalidTextHandler = (problem: string) => void;

interface Encoding {
  name: string;
  /** The length of `bytes` without a last character that the next chunk may have to complete. */
  completeLength(bytes: Buffer): number;
  decode(bytes: Buffer): { text: string; invalidOffset?: number };
}

const LONGEST_MARK_BYTES = 4;
const REPLACEMENT_CHARACTER = "\ufffd";

const UTF8: Encoding = {
  name: "UTF-8",
  completeLength(bytes: Buffer): number {
    // A character has at most 4 bytes, and only its first is 0xC0 or above.
    const lastThree = bytes.subarray(-3);
    const lead = lastThree.findLastIndex((byte) => byte >= 0xc0);
    return lead === -1 ? bytes.length : bytes.length - lastThree.length + lead;
  },
  decode(bytes: Buffer) {
    const text = bytes.toString();
    return { text, invalidOffset: isUtf8(bytes) ? undefined : firstReplacedOffset(bytes, text) };
  },
};

/** Finds the first replacement character in `text` that `bytes` did not really hold. */
function firstReplacedOffset(bytes: Buffer, text: string): number {
  const genuine = Buffer.from(REPLACEMENT_CHARACTER);
  let offset = 0;
  for (const validRun of text.split(REPLACEMENT_CHARACTER)) {
    offset += Buffer.byteLength(validRun);
    if (!genuine.equals(bytes.subarray(offset, offset + genuine.length))) break;
    offset += genuine.length;
  }
  return offset;
}

function utf16(isBigEndian: boolean): Encoding {
  return {
    name: "UTF-16",
    completeLength(bytes: Buffer): number {
      const evenLength = bytes.length & ~1;
      const endsInHighSurrogate = (bytes[evenLength - (isBigEndian ? 2 : 1)] & 0xfc) === 0xd8;
      return endsInHighSurrogate ? evenLength - 2 : evenLength;
    },
    decode(bytes: Buffer) {
      const units = bytes.subarray(0, bytes.length & ~1);
      const text = (isBigEndian ? Buffer.from(units).swap16() : units).toString("utf16le");
      const loneSurrogate = text.search(/\p{Surrogate}/u);
      if (loneSurrogate >= 0) return { text, invalidOffset: 2 * loneSurrogate };
      return { text, invalidOffset: units.length < bytes.length ? units.length : undefined };
    },
  };
}

function readByteOrderMark(start: Buffer, onInvalid: InvalidTextHandler): { encoding: Encoding; markBytes: number } {
  const mark = start.toString("hex", 0, LONGEST_MARK_BYTES);
  if (mark === "fffe0000" || mark === "0000feff") onInvalid("the text is UTF-32, and only UTF-8 and UTF-16 are read");
  if (mark.startsWith("fffe") || mark.startsWith("feff")) return { encoding: utf16(start[0] === 0xfe), markBytes: 2 };
  if (mark.startsWith("efbbbf")) return { encoding: UTF8, markBytes: 3 };
  return { encoding: UTF8, markBytes: 0 };
}

/** Decodes UTF-8, or UTF-16 after its byte-order mark, in pieces of whole characters. The mark is not part of the text. */
export async function* decodeText(chunks: Chunks, onInvalid: InvalidTextHandler): AsyncGenerator<string> {
  let encoding: Encoding | undefined;
  let pending: Buffer = Buffer.alloc(0);
  let pendingOffset = 0;
  let hasReported = false;

  const report = (problem: string): void => {
    if (!hasReported) onInvalid(problem);
    hasReported = true;
  };
  const skip = (byteCount: number): void => {
    pending = pending.subarray(byteCount);
    pendingOffset += byteCount;
  };
  const takeText = (isLast: boolean): string => {
    if (encoding === undefined) {
      const mark = readByteOrderMark(pending, report);
      encoding = mark.encoding;
      skip(mark.markBytes);
    }
    const length = isLast ? pending.length : encoding.completeLength(pending);
    const { text, invalidOffset } = encoding.decode(pending.subarray(0, length));
    if (invalidOffset !== undefined) report(`invalid ${encoding.name} at byte offset ${pendingOffset + invalidOffset}`);
    skip(length);
    return text;
  };

  for await (const chunk of chunks) {
    pending = Buffer.concat([pending, chunk]);
    if (pending.length >= LONGEST_MARK_BYTES) yield takeText(false);
  }
  yield takeText(true);
}
