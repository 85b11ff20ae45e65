// Integer arithmetic only, so that every engine makes the same samples.
let seed = 1;
function randomBelow(limit) {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return (seed >>> 8) % limit;
}

const PAGES = ["index", "about", "café", "search", "images/logo", "docs/format"];

export const lines = Array.from(
  { length: 40_000 },
  () => `GET /${PAGES[randomBelow(PAGES.length)]}.html?id=${randomBelow(5000)} ${randomBelow(9) ? 200 : 404}\n`,
);

/** More than one block at levels 1 and 6. */
export const text = new TextEncoder().encode(lines.join(""));

let position = 0;
export const numbers = {
  i16: Int16Array.from({ length: 200_000 }, () => {
    position += randomBelow(41) - 20;
    return position;
  }),
  f32: Float32Array.from({ length: 100_000 }, () => (randomBelow(1 << 20) - randomBelow(1 << 20)) / 999_983),
};
