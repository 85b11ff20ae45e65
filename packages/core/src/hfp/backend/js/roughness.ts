// Measures how much bytes differ from those a fixed distance before them, as the bit length of each difference. It works
// on the four bytes of a word at once.
import { LANE_ROUGHNESS, ROUGHNESS_LANES } from "../addresses.js";
import type { EncodeKernels } from "../backend.js";
import type { Workspace } from "../workspace.js";

/** The top bit of each byte. */
const TOPS = -0x7f7f7f80;

/** For each byte, the bit length of its distance from the other word's, the short way round. */
function bitLengths(word: number, other: number): number {
  const differences = (((word | TOPS) - (other & ~TOPS)) | 0) ^ (~(word ^ other) & TOPS);
  const signs = (differences >> 7) & 0x01010101;
  let ones = ((differences ^ Math.imul(signs, 255)) + signs) | 0;
  // Every bit below the highest is set, and then the ones are counted.
  ones |= (ones >> 1) & 0x7f7f7f7f;
  ones |= (ones >> 2) & 0x3f3f3f3f;
  ones |= (ones >> 4) & 0x0f0f0f0f;
  const pairs = (ones - ((ones >> 1) & 0x55555555)) | 0;
  const fours = ((pairs & 0x33333333) + ((pairs >> 2) & 0x33333333)) | 0;
  return (fours + (fours >> 4)) & 0x0f0f0f0f;
}

export function roughnessKernel(workspace: Workspace): EncodeKernels["measureRoughness"] {
  return (start: number, size: number, lag: number): number => {
    const { words, view } = workspace;
    let total = 0;
    for (let lane = 0; lane < ROUGHNESS_LANES; lane += 4) {
      // Each holds the sums of two lanes, in 16 bits each.
      let evens = 0;
      let odds = 0;
      for (let at = (start + lane) | 0, end = (start + size) | 0; at < end; at = (at + ROUGHNESS_LANES) | 0) {
        const lengths = bitLengths(view.getInt32(at, true), view.getInt32((at - lag) | 0, true));
        evens = (evens + (lengths & 0x00ff00ff)) | 0;
        odds = (odds + ((lengths >> 8) & 0x00ff00ff)) | 0;
      }
      const sums = (LANE_ROUGHNESS >> 2) + lane;
      words[sums] = evens & 0xffff;
      words[sums + 1] = odds & 0xffff;
      words[sums + 2] = evens >> 16;
      words[sums + 3] = odds >> 16;
      total += ((evens + odds) & 0xffff) + ((evens + odds) >> 16);
    }
    return total;
  };
}
