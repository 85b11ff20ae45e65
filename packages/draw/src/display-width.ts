const ZERO_WIDTH = /[\p{Mn}\p{Me}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/**
 * How many cells a label takes in a fixed-width font: two for East Asian characters and emoji, none for accents.
 *
 * @example
 * displayWidth("世界!"); // 5
 */
export function displayWidth(label: string): number {
  let cells = 0;
  for (const character of label) {
    if (!ZERO_WIDTH.test(character)) cells += DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return cells;
}

/** Cuts a label to `maxCells`, ending it with an ellipsis if anything is lost. */
export function shorten(label: string, maxCells: number): string {
  if (displayWidth(label) <= maxCells) return label;
  let kept = "";
  for (const character of label) {
    if (displayWidth(kept + character) >= maxCells) break;
    kept += character;
  }
  return `${kept}…`;
}
