const WORDS = "the a of tree leaf code bit weight merge queue symbol table stream block".split(" ");

/** Words in a fixed, patternless order: compressible, and differently so at each level. */
export function prose(byteCount) {
  const bytes = Buffer.alloc(byteCount);
  for (let filled = 0, state = 1; filled < byteCount; ) {
    state = (state * 48_271) % 2_147_483_647;
    filled += bytes.write(`${WORDS[state % WORDS.length]} `, filled);
  }
  return bytes;
}
