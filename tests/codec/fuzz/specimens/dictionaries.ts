import type { Random } from "../random.js";
import { sourceCountOf, type TableFields, type Token } from "../writer/dictionary.js";
import { randomSymbols } from "./content.js";

/** The lengths of a complete code in any order, made by splitting leaves. The deeper of two is split more often. */
function randomLengths(random: Random, symbolCount: number) {
  const lengths = [1, 1];
  const isLopsided = random.oneIn(2);
  while (lengths.length < symbolCount) {
    const [first, second] = [random.below(lengths.length), random.below(lengths.length)];
    const leaf = lengths[first] > lengths[second] === isLopsided ? first : second;
    if (lengths[leaf] < 12) lengths.push(++lengths[leaf]);
  }
  return random.shuffle(lengths);
}

/** A valid table that no training would give. */
export function randomTable(random: Random): TableFields {
  const edges = [0, 1, 3, 4, 255, 256, 257, 512, 513];
  const size = random.oneIn(4) ? random.pick(edges) : random.scaled(random.oneIn(20) ? 1 << 20 : 5000);
  const positions = Array.from({ length: size === 0 ? 0 : random.scaled(725) - 1 }, () => random.below(size));
  const marks = [...new Set(positions)].sort((a, b) => a - b);
  const codeCount = random.scaled(16);
  return {
    dictionary: Uint8Array.from(randomSymbols(random, size)),
    marks,
    codeAfter: Array.from({ length: 256 }, () => random.below(codeCount)),
    tokenLengths: Array.from({ length: codeCount }, () => randomLengths(random, 320)),
    sourceLengths: randomLengths(random, sourceCountOf(size, marks.length)),
  };
}

/** Valid tokens of every kind, whose matches often reach just as far as they may. */
export function randomTokens(random: Random, { dictionary, marks }: TableFields) {
  const tokens: Token[] = [];
  let size = 0;
  for (let left = random.scaled(150); left > 0; left--) {
    const length = random.oneIn(30) ? 1026 : 2 + random.scaled(random.oneIn(8) ? 1024 : 40);
    const lastStart = dictionary.length - length;
    const mark = random.below(marks.length);
    const choices: Token[] = [random.below(256), dictionary[random.below(dictionary.length)] ?? 0];
    if (size > 0) choices.push({ length, distance: random.oneIn(4) ? size : random.scaled(size) });
    if (lastStart >= 0) choices.push({ length, position: random.oneIn(4) ? lastStart : random.between(0, lastStart) });
    if (marks[mark] <= lastStart) choices.push({ length, mark });
    const token = random.pick(choices);
    tokens.push(token);
    size += typeof token === "number" ? 1 : length;
  }
  return tokens;
}
