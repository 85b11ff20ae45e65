/** A symbol that can be shown: a character or word, or a byte value. */
export type TextOrByte = string | number;

const SHORT_ESCAPES: Record<string, string> = { " ": "␣", "\t": "\\t", "\n": "\\n", "\r": "\\r", "\\": "\\\\" };

// Whatever is invisible or steers a terminal, a combining mark with nothing to sit on, and the escapes' own signs.
const NEEDS_ESCAPE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\\␣]|^\p{M}/gu;

/**
 * A visible, unambiguous spelling of a symbol: `␣` for a space, `\n`, `\t`, `\r` and `\\`, `\xNN` for other ASCII
 * controls and for bytes above 127, and `\u{N}` for other invisible characters.
 *
 * @example
 * ["a", " ", "\n", 0xc3].map(symbolLabel); // a  ␣  \n  \xC3
 */
export function symbolLabel(symbol: TextOrByte): string {
  if (typeof symbol === "string") return symbol.replace(NEEDS_ESCAPE, escapeCharacter);
  return symbol < 0x80 ? symbolLabel(String.fromCharCode(symbol)) : `\\x${hex(symbol)}`;
}

function escapeCharacter(character: string): string {
  const codePoint = character.codePointAt(0) as number;
  return SHORT_ESCAPES[character] ?? (codePoint < 0x80 ? `\\x${hex(codePoint)}` : `\\u{${hex(codePoint)}}`);
}

function hex(value: number): string {
  return value.toString(16).toUpperCase().padStart(2, "0");
}
