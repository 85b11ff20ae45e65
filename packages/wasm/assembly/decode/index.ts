import { STREAM_RECORD_BYTES, STREAM_RECORDS } from "../../../core/src/backend/addresses";
import { TOP_BIT } from "../tables";
import { decodeFourMulti, finishMulti } from "./multi-symbol-loops";
import { buildMultiTable } from "./multi-symbol-table";
import { buildSingleTable, decodeFourSingle, finishSingle } from "./single-symbol";

// A look-up that gives one symbol takes two thirds of the instructions of one that gives several, and a table of
// 8-byte entries twice the cache of one of 4. So the mean code length, in eighths of a bit, picks among three.
const SINGLE_FROM_MEAN_LENGTH: u32 = 46;
const WIDE_UP_TO_MEAN_LENGTH: u32 = 26;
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
