import type { Random } from "../random.js";
import type { Code } from "../writer/codes.js";
import type { Bytes } from "../writer/pieces.js";

/** The sorted lengths of a complete code, made by splitting leaves: flat, lopsided or anything between. */
function randomLengths(random: Random, codeCount: number, longest: number) {
  const leavesByDepth = new Array(longest + 1).fill(0).with(1, 2);
  const deepestSplit = longest - 1;
  // Splitting only the deepest leaves spares the short codes, of which several fit one entry of a decode table.
  const flatCodeBits = random.pick([0, 1, 2, 3, 4, 8, 8]);
  const isDeepestFirst = random.oneIn(2);
  for (let leaves = 2; leaves < codeCount; leaves++) {
    let depth = leavesByDepth.findIndex((count) => count > 0);
    if (depth >= flatCodeBits) {
      depth = isDeepestFirst ? deepestSplit : random.between(1, deepestSplit);
      while (leavesByDepth[depth] === 0) depth = depth === 1 ? deepestSplit : depth - 1;
    }
    leavesByDepth[depth]--;
    leavesByDepth[depth + 1] += 2;
  }
  return leavesByDepth.flatMap((count, depth) => new Array(count).fill(depth));
}

/** A valid code for the content, seldom the best one, which may also cover values that do not occur. */
export function randomCode(random: Random, content: Bytes, leastCodes = 2, longest = 11): Code {
  const counts = new Map<number, number>();
  for (const value of content) counts.set(value, (counts.get(value) ?? 0) + 1);
  const codeCount = Math.min(256, Math.max(leastCodes, counts.size + (random.oneIn(4) ? random.scaled(40) : 0)));
  while (counts.size < codeCount) {
    const value = random.below(256);
    if (!counts.has(value)) counts.set(value, 0);
  }
  const values = [...counts].sort((a, b) => b[1] - a[1]).map(([value]) => value);
  if (random.oneIn(6)) random.shuffle(values);
  else if (random.oneIn(5)) values.reverse();
  const code: Code = randomLengths(random, codeCount, longest).map((length, rank) => [values[rank], length]);
  return code.sort((a, b) => a[0] - b[0]);
}
