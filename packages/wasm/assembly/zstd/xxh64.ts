// XXH64. Four lanes each take every fourth word of 64 bits, and are mixed into one hash at the end.
import { HASH_LANES, HASH_TAIL } from "../../../core/src/zstd/backend/checksum-map";
import { STRIPE_BYTES } from "../../../core/src/zstd/constants";

// The primes of the XXH64 specification.
// biome-ignore-start lint/correctness/noPrecisionLoss: AssemblyScript has integers of 64 bits
const PRIME_1: u64 = 0x9e3779b185ebca87;
const PRIME_2: u64 = 0xc2b2ae3d27d4eb4f;
const PRIME_3: u64 = 0x165667b19e3779f9;
const PRIME_4: u64 = 0x85ebca77c2b2ae63;
const PRIME_5: u64 = 0x27d4eb2f165667c5;
// biome-ignore-end lint/correctness/noPrecisionLoss: see above

function round(lane: u64, word: u64): u64 {
  return rotl<u64>(lane + word * PRIME_2, 31) * PRIME_1;
}

function laneAt(index: usize): u64 {
  return load<u64>(index << 3, HASH_LANES);
}

function setLanes(lane0: u64, lane1: u64, lane2: u64, lane3: u64): void {
  store<u64>(HASH_LANES, lane0);
  store<u64>(HASH_LANES + 8, lane1);
  store<u64>(HASH_LANES + 16, lane2);
  store<u64>(HASH_LANES + 24, lane3);
}

export function startHash(): void {
  setLanes(PRIME_1 + PRIME_2, PRIME_2, 0, 0 - PRIME_1);
}

export function hashStripes(start: usize, end: usize): void {
  let lane0 = laneAt(0);
  let lane1 = laneAt(1);
  let lane2 = laneAt(2);
  let lane3 = laneAt(3);
  for (let at = start; at < end; at += STRIPE_BYTES) {
    lane0 = round(lane0, load<u64>(at));
    lane1 = round(lane1, load<u64>(at, 8));
    lane2 = round(lane2, load<u64>(at, 16));
    lane3 = round(lane3, load<u64>(at, 24));
  }
  setLanes(lane0, lane1, lane2, lane3);
}

export function finishHash(size: f64): i32 {
  let hash = PRIME_5;
  if (size >= STRIPE_BYTES) {
    hash = rotl<u64>(laneAt(0), 1) + rotl<u64>(laneAt(1), 7) + rotl<u64>(laneAt(2), 12) + rotl<u64>(laneAt(3), 18);
    for (let index: usize = 0; index < 4; index++) hash = (hash ^ round(0, laneAt(index))) * PRIME_1 + PRIME_4;
  }
  hash += <u64>size;
  const end = <usize>(<u64>size % STRIPE_BYTES) + HASH_TAIL;
  let at: usize = HASH_TAIL;
  for (; at + 8 <= end; at += 8) hash = rotl<u64>(hash ^ round(0, load<u64>(at)), 27) * PRIME_1 + PRIME_4;
  for (; at + 4 <= end; at += 4) hash = rotl<u64>(hash ^ (<u64>load<u32>(at) * PRIME_1), 23) * PRIME_2 + PRIME_3;
  for (; at < end; at++) hash = rotl<u64>(hash ^ (<u64>load<u8>(at) * PRIME_5), 11) * PRIME_1;
  hash = (hash ^ (hash >> 33)) * PRIME_2;
  hash = (hash ^ (hash >> 29)) * PRIME_3;
  return <i32>(hash ^ (hash >> 32));
}
