// Decoding by table: the next 11 bits of a stream are an index, and the entry there says which symbols those bits
// start with and how many bits they take. A code shorter than the index fills every entry that starts with it. With
// the codes a = 0, b = 10, c = 11 and an index of three bits, first bit on the left:
//
//   index            000  001  010  011  100  101  110  111
//   one symbol       a 1  a 1  a 1  a 1  b 2  b 2  c 2  c 2
//   several symbols  aaa3 aa 2 ab 3 ac 3 ba 3 b 2  ca 3 c 2
//
// A look-up that gives one symbol takes two thirds of the instructions of one that gives several, and a table of
// 8-byte entries takes twice the cache of one of 4. So there are three tables, and the mean code length picks one:
// one symbol for long codes, three for text, and six for short codes such as DNA's.
//
// An index of 12 or 13 bits gained under 3%, after the time to build its table and the cache misses.
import { STREAM_RECORD_BYTES, STREAM_RECORDS } from "../../../../core/src/hfp/backend/addresses";
import { TOP_BIT } from "../tables";
import { decodeFourMulti, finishMulti } from "./multi-symbol-loops";
import { buildMultiTable } from "./multi-symbol-table";
import { buildSingleTable, decodeFourSingle, finishSingle } from "./single-symbol";

// The mean code lengths, in eighths of a bit, at which one table was measured to overtake another.
/** From 5.75 bits, two codes seldom fit an index of 11 bits, so entries of several symbols gain nothing. */
const SINGLE_FROM_MEAN_LENGTH: u32 = 5 * 8 + 6;
/** Up to 3.25 bits, an index often holds more than the three codes that a 4-byte entry has room for. */
const WIDE_UP_TO_MEAN_LENGTH: u32 = 3 * 8 + 2;
// Below these sizes, a table costs more to build than it saves.
const MULTI_FROM_BYTES: u32 = 6144;
const WIDE_FROM_BYTES: u32 = 24576;

/** The size of the current table's entries, which hold one, up to three or up to six symbols. */
let entryBytes: u32 = 0;

export function buildDecodeTable(codeCount: u32, expectedBytes: u32, expectedBits: u32): void {
  store<u64>(TOP_BIT, (<u64>1) << 63);
  const meanLength = (expectedBits * 8) / expectedBytes;
  if (expectedBytes < MULTI_FROM_BYTES || meanLength >= SINGLE_FROM_MEAN_LENGTH) {
    entryBytes = 2;
    buildSingleTable(codeCount);
  } else if (expectedBytes < WIDE_FROM_BYTES || meanLength > WIDE_UP_TO_MEAN_LENGTH) {
    entryBytes = 4;
    buildMultiTable<u32>(codeCount);
  } else {
    entryBytes = 8;
    buildMultiTable<u64>(codeCount);
  }
}

export function decodeStreams(streamCount: u32): void {
  if (streamCount === 4) {
    if (entryBytes === 2) decodeFourSingle();
    else if (entryBytes === 4) decodeFourMulti<u32>();
    else decodeFourMulti<u64>();
  }
  for (let stream: u32 = 0; stream < streamCount; stream++) {
    const record = STREAM_RECORDS + stream * STREAM_RECORD_BYTES;
    if (entryBytes === 2) finishSingle(record);
    else if (entryBytes === 4) finishMulti<u32>(record);
    else finishMulti<u64>(record);
  }
}
