import { MATCH_HEADS, MATCH_LINKS, PLAIN } from "../../core/src/backend/addresses";
import { addSequence, finishBatch, isBatchFull, lastDistance, olderDistance, startBatch } from "./sequence-writer";

function headOf(at: u32, secondWord: u32, hashShift: u32): u32 {
  return (((load<u32>(at) * 0x9e3779b1) ^ (load<u32>(at + secondWord) * 0x85ebca77)) >> hashShift) << 2;
}

function commonBytes(start: u32, distance: u32, end: u32): u32 {
  let at = start;
  let difference: u64;
  while (true) {
    difference = load<u64>(at) ^ load<u64>(at - distance);
    if (difference !== 0 || at + 8 >= end) break;
    at += 8;
  }
  return min(at + (<u32>ctz(difference) >> 3), end) - start;
}

function findFast(start: u32, end: u32, secondWord: u32, hashShift: u32): u32 {
  const searchEnd = end - 8;
  let anchor = start;
  let at = start;
  while (at < searchEnd) {
    const head = inline.always(headOf(at, secondWord, hashShift));
    const candidate = load<u32>(head, MATCH_HEADS);
    store<u32>(head, at, MATCH_HEADS);
    let distance = lastDistance;
    if (load<u32>(at + 1) === load<u32>(at + 1 - distance)) {
      at++;
    } else if (load<u32>(candidate) === load<u32>(at) && candidate !== 0) {
      distance = at - candidate;
    } else {
      at += 1 + ((at - anchor) >> 6);
      continue;
    }
    const matchEnd = at + 4 + inline.always(commonBytes(at + 4, distance, end));
    const found = at;
    while (at > anchor && at - distance > <u32>PLAIN && load<u8>(at - 1) === load<u8>(at - 1 - distance)) at--;
    inline.always(addSequence(anchor, at, matchEnd - at, distance));
    anchor = at = matchEnd;
    if (isBatchFull() || at >= searchEnd) break;
    store<u32>(inline.always(headOf(found + 1, secondWord, hashShift)), found + 1, MATCH_HEADS);
    store<u32>(inline.always(headOf(at - 2, secondWord, hashShift)), at - 2, MATCH_HEADS);
  }
  return anchor;
}

export function findMatches(
  start: u32,
  end: u32,
  hashBits: u32,
  hashBytes: u32,
  depth: u32,
  lazySteps: u32,
  niceBytes: u32,
): u32 {
  startBatch();
  return finishBatch(findFast(start, end, hashBytes - 4, 32 - hashBits), end);
}
