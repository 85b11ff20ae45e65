import {
  STREAM_BIT,
  STREAM_BIT_END,
  STREAM_OUTPUT,
  STREAM_OUTPUT_END,
  STREAM_RECORD_BYTES,
  STREAM_RECORDS,
} from "../../core/src/backend/addresses";
import { MAX_CODE_BITS } from "../../core/src/backend/constants";
import { DECODE_TABLE, ENTRY_BITS_MASK, ENTRY_COUNT_SHIFT, ENTRY_SYMBOLS_SHIFT, SYMBOL_LENGTHS } from "./tables";

function refill(bit: u32): u64 {
  return ((load<u64>(bit >> 3) >> (bit & 7)) << 2) | ((<u64>1) << 63);
}
function lookUp(bits: u64): u32 {
  return load<u32>(<u32>bits & 8188, DECODE_TABLE);
}
function emit(output: usize, entry: u32): usize {
  store<u32>(output, entry >> ENTRY_SYMBOLS_SHIFT);
  return output + (entry >> ENTRY_COUNT_SHIFT);
}
function decodeFour(r0: usize, r1: usize, r2: usize, r3: usize): void {
  let bit0 = load<u32>(r0, STREAM_BIT);
  let output0 = <usize>load<u32>(r0, STREAM_OUTPUT);
  const last0 = <usize>load<u32>(r0, STREAM_OUTPUT_END) - 16;
  let bit1 = load<u32>(r1, STREAM_BIT);
  let output1 = <usize>load<u32>(r1, STREAM_OUTPUT);
  const last1 = <usize>load<u32>(r1, STREAM_OUTPUT_END) - 16;
  let bit2 = load<u32>(r2, STREAM_BIT);
  let output2 = <usize>load<u32>(r2, STREAM_OUTPUT);
  const last2 = <usize>load<u32>(r2, STREAM_OUTPUT_END) - 16;
  let bit3 = load<u32>(r3, STREAM_BIT);
  let output3 = <usize>load<u32>(r3, STREAM_OUTPUT);
  const last3 = <usize>load<u32>(r3, STREAM_OUTPUT_END) - 16;

  while (output0 <= last0 && output1 <= last1 && output2 <= last2 && output3 <= last3) {
    let entry: u32;
    let bits0 = refill(bit0);
    let bits1 = refill(bit1);
    let bits2 = refill(bit2);
    let bits3 = refill(bit3);
    entry = lookUp(bits0);
    bits0 >>= entry;
    output0 = emit(output0, entry);
    entry = lookUp(bits1);
    bits1 >>= entry;
    output1 = emit(output1, entry);
    entry = lookUp(bits2);
    bits2 >>= entry;
    output2 = emit(output2, entry);
    entry = lookUp(bits3);
    bits3 >>= entry;
    output3 = emit(output3, entry);

    entry = lookUp(bits0);
    bits0 >>= entry;
    output0 = emit(output0, entry);
    entry = lookUp(bits1);
    bits1 >>= entry;
    output1 = emit(output1, entry);
    entry = lookUp(bits2);
    bits2 >>= entry;
    output2 = emit(output2, entry);
    entry = lookUp(bits3);
    bits3 >>= entry;
    output3 = emit(output3, entry);

    entry = lookUp(bits0);
    bits0 >>= entry;
    output0 = emit(output0, entry);
    entry = lookUp(bits1);
    bits1 >>= entry;
    output1 = emit(output1, entry);
    entry = lookUp(bits2);
    bits2 >>= entry;
    output2 = emit(output2, entry);
    entry = lookUp(bits3);
    bits3 >>= entry;
    output3 = emit(output3, entry);

    entry = lookUp(bits0);
    bits0 >>= entry;
    output0 = emit(output0, entry);
    entry = lookUp(bits1);
    bits1 >>= entry;
    output1 = emit(output1, entry);
    entry = lookUp(bits2);
    bits2 >>= entry;
    output2 = emit(output2, entry);
    entry = lookUp(bits3);
    bits3 >>= entry;
    output3 = emit(output3, entry);

    entry = lookUp(bits0);
    bits0 >>= entry;
    output0 = emit(output0, entry);
    entry = lookUp(bits1);
    bits1 >>= entry;
    output1 = emit(output1, entry);
    entry = lookUp(bits2);
    bits2 >>= entry;
    output2 = emit(output2, entry);
    entry = lookUp(bits3);
    bits3 >>= entry;
    output3 = emit(output3, entry);

    bit0 += <u32>clz(bits0);
    bit1 += <u32>clz(bits1);
    bit2 += <u32>clz(bits2);
    bit3 += <u32>clz(bits3);
  }
  store<u32>(r0, bit0, STREAM_BIT);
  store<u32>(r0, output0, STREAM_OUTPUT);
  store<u32>(r1, bit1, STREAM_BIT);
  store<u32>(r1, output1, STREAM_OUTPUT);
  store<u32>(r2, bit2, STREAM_BIT);
  store<u32>(r2, output2, STREAM_OUTPUT);
  store<u32>(r3, bit3, STREAM_BIT);
  store<u32>(r3, output3, STREAM_OUTPUT);
}
function finish(record: usize): void {
  const bitEnd = load<u32>(record, STREAM_BIT_END);
  const outputEnd = <usize>load<u32>(record, STREAM_OUTPUT_END);
  let bit = load<u32>(record, STREAM_BIT);
  let output = <usize>load<u32>(record, STREAM_OUTPUT);
  while (output < outputEnd && bit < bitEnd) {
    const entry = lookUp(refill(bit));
    if (output + 4 <= outputEnd && bit + MAX_CODE_BITS <= bitEnd) {
      output = emit(output, entry);
      bit += entry & ENTRY_BITS_MASK;
    } else {
      const symbol = (entry >> ENTRY_SYMBOLS_SHIFT) & 255;
      store<u8>(output++, symbol);
      bit += load<u8>(symbol, SYMBOL_LENGTHS);
    }
  }
  store<u32>(record, bit, STREAM_BIT);
  store<u32>(record, output, STREAM_OUTPUT);
}
export function decodeStreams(streamCount: u32): void {
  if (streamCount === 4) decodeFour(STREAM_RECORDS, STREAM_RECORDS + 16, STREAM_RECORDS + 32, STREAM_RECORDS + 48);
  for (let stream: u32 = 0; stream < streamCount; stream++) finish(STREAM_RECORDS + stream * STREAM_RECORD_BYTES);
}
