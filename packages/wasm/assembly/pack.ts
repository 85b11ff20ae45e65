import { CODE_BOOK } from "../../core/src/backend/addresses";
import { PACK_TABLE } from "./tables";

export function buildPackTable(codeCount: u32, _expectedBytes: u32, _expectedBits: u32): void {
  for (let index: u32 = 0; index < codeCount; index++) {
    const bookEntry = load<u32>(index << 2, CODE_BOOK);
    store<u32>((bookEntry & 255) << 2, ((bookEntry >> 16) << 8) | ((bookEntry >> 8) & 255), PACK_TABLE);
  }
}

export function packStream(start: usize, size: u32, outputStart: usize): u32 {
  let output = outputStart;
  let pending: u64 = 0;
  let pendingBits: u32 = 0;
  for (let at = start; at < start + size; at++) {
    const entry = load<u32>((<usize>load<u8>(at)) << 2, PACK_TABLE);
    pending |= (<u64>(entry >> 8)) << pendingBits;
    pendingBits += entry & 255;
    store<u64>(output, pending);
    output += pendingBits >> 3;
    pending >>= pendingBits & 56;
    pendingBits &= 7;
  }
  store<u64>(output, pending);
  return <u32>output * 8 + pendingBits;
}
