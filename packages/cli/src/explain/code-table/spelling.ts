// Turns symbols as they are written into the bytes that they stand for.
//
// One symbol does not say how it is meant: `'a'` and `space` are a letter and a blank in a table of characters, but
// words like any other in a table of words. So the table is judged as a whole. Where that leaves a doubt, the symbol
// is taken exactly as written and the doubt is reported.
import { bitsOf, type DoubtHandler, type Entry, excerpt, type WrittenEntry } from "./entry.js";

// The escapes of `symbolLabel`. Any other backslash stands for itself.
const LABEL_ESCAPE = /(␣|\\[ntr\\]|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F]{1,6}\})/;
const STRING_ESCAPE = /\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|u\{[0-9a-fA-F]{1,6}\}|U[0-9a-fA-F]{8}|[0-7]{1,3}|.)/g;
const SHORT_ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" };
const GAP = /^(?:[\s␣]|\\[ntr])+$/;
const QUOTED = /^(?:b?'.+'|b?".+"|`.+`|‘.+’|“.+”)$/s;

const NAMES: [name: RegExp, character: string][] = [
  [/^(?:space|spc?|blank|whitespace|spacebar|␣|␠|⎵|\\s|&nbsp;)$/, " "],
  [/^(?:newline|nl|lf|linefeed|linebreak|eol|enter)$/, "\n"],
  [/^(?:cr|carriagereturn)$/, "\r"],
  [/^tab$/, "\t"],
  [/^(?:nul|\\0)$/, "\0"],
  [/^comma$/, ","],
  [/^(?:period|dot|fullstop)$/, "."],
  [/^colon$/, ":"],
  [/^semicolon$/, ";"],
];
const END_MARK = /^\W?(?:pseudo.?)?eof\W?$/i;

/** Words around a symbol. They are dropped if every symbol of the table has them. The group is the symbol. */
const DECORATIONS = [
  /^\s*(?:[-*•]|\d+[.)]) (\s*(?:\S|'.+'|".+"|`.+`|space)?\s*)$/iu,
  /^\s*(?:the )?(?:huffman )?code (?:for|of) (.+?)(?: is)?\s*$/i,
  // A count or a probability: `a (5)` or `a: 5`.
  /^(\D|'.+'|".+"|space)(?:\s*\(\d[\d.]*%?\)|\s*[:,|\s]\s*\d[\d.]*%?)\s*$/iu,
];

export function resolveSymbols(written: WrittenEntry[], onDoubt: DoubtHandler): Entry[] {
  const entries = withoutLayout(DECORATIONS.reduce(withoutDecoration, written));
  const hasGapsBetweenWords = areGapsBetweenWords(entries.map(({ symbol }) => symbol));
  const hasWords = entries.some(({ symbol }) => !QUOTED.test(symbol) && isWord(symbol));
  const read = entries.map(({ place, symbol, code, quotesAreSyntax }) => {
    // Among words, quotes are punctuation of the text. But no word is white space in quotes.
    const inner = symbol.slice(1, -1);
    const quotesAreText = hasWords ? inner.trim() !== "" : hasGapsBetweenWords && !GAP.test(inner);
    const isQuoted = QUOTED.test(symbol) && (quotesAreSyntax || !quotesAreText);
    const bytes = isQuoted ? stringBytes(symbol, place) : labelBytes(symbol, place);
    // A bare name is looked up as written, so that an escape such as `\x73pace` keeps the word.
    return { place, symbol: bytes, code: bitsOf(code), isQuoted, text: isQuoted ? bytes.toString() : symbol };
  });

  const taken = new Set(read.map(({ symbol }) => symbol.toString("latin1")));
  const named = read.map(({ text }) => namedBytes(text));
  const isOfCharacters = read.every(
    ({ symbol, text }, index) =>
      isSingle(symbol) || END_MARK.test(text) || (named[index] && !taken.has(named[index].toString("latin1"))),
  );
  const result = read.map((entry, index) => {
    const name = isOfCharacters ? named[index] : undefined;
    return name && !taken.has(name.toString("latin1")) ? { ...entry, symbol: name } : entry;
  });
  reportDoubt(result, onDoubt);
  return result;
}

/** Bare white space is how explain prints the gaps between words, unless all else is a character in quotes. */
function areGapsBetweenWords(symbols: string[]): boolean {
  const visible = symbols.filter((symbol) => !GAP.test(symbol));
  return (
    visible.length < symbols.length && !visible.every((symbol) => QUOTED.test(symbol) && !isWord(symbol.slice(1, -1)))
  );
}

function withoutDecoration(entries: WrittenEntry[], decoration: RegExp): WrittenEntry[] {
  if (entries.length < 2 || !entries.every(({ symbol }) => decoration.test(symbol))) return entries;
  const plain = entries.map((entry) => ({ ...entry, symbol: entry.symbol.replace(decoration, "$1") }));
  return new Set(plain.map(({ symbol }) => symbol)).size === entries.length ? plain : entries;
}

/** White space around a symbol is layout. White space alone is the symbol, less the layout that the others have. */
function withoutLayout(entries: WrittenEntry[]): WrittenEntry[] {
  const visible = entries.filter(({ symbol }) => symbol.trim() !== "");
  const layouts = new Set(visible.map(({ symbol }) => symbol.replace(/\S(?:.*\S)?/s, "")));
  const isPadded = [...layouts].some((layout) => layout !== "");
  const isUnbroken = !visible.some((entry) => entry.followsEmptyLine && entry !== entries[0]);

  return entries.map((entry) => {
    const { symbol, place, followsEmptyLine } = entry;
    if (entry.quotesAreSyntax && /^\s*(?:''|"")\s*$/.test(symbol))
      throw new Error(`${place}: no symbol between the quotes`);
    if (symbol.trim() !== "") return { ...entry, symbol: symbol.trim() };
    // A program that prints a line end as it is leaves an empty line, and then a line with nothing but the layout.
    if (followsEmptyLine && isUnbroken && layouts.size === 1 && layouts.has(symbol)) return { ...entry, symbol: "\n" };
    if (symbol === "") throw new Error(`${place}: no symbol; write a space as ␣ and a line end as \\n`);
    if (!isPadded) return entry;
    const layout = [...layouts].find((known) => known !== "" && known !== symbol && symbol.endsWith(known)) ?? "";
    return { ...entry, symbol: symbol.slice(0, symbol.length - layout.length).replaceAll(" ", "") || " " };
  });
}

/** Reports the first symbol that was taken as written though it looks like something else. */
function reportDoubt(entries: (Entry & { isQuoted: boolean; text: string })[], onDoubt: DoubtHandler): void {
  const long = entries.filter(({ symbol }) => !isSingle(symbol));
  const hasGaps = entries.some(({ symbol }) => symbol.toString().trim() === "");
  const isOfNumbers = entries.every(({ text }) => /^\d{1,3}$/.test(text));
  for (const { place, symbol, text, isQuoted } of long) {
    let advice: string | undefined;
    if (isOfNumbers) advice = "if the numbers are byte values, write them as \\x61 or 0x61";
    else if (END_MARK.test(text)) advice = "it does not end the message";
    else if (!hasGaps && namedBytes(text)) advice = "in a table of words, write a space as ␣ and a line end as \\n";
    else if (isQuoted) continue;
    else if (/^\s+$/.test(text) && long.length === 1) advice = "write one space as ␣";
    else if (/\S\s+\S/.test(text)) advice = "if only a part of it is the symbol, remove the rest";
    else if (QUOTED.test(text) && !(hasGaps && isWord(text.slice(1, -1)))) advice = "the quotes are part of it";
    else if (!hasGaps && /[:=,;([{<]/.test(text)) advice = "its punctuation is part of it";
    if (advice === undefined) continue;
    onDoubt(`${place}: ${excerpt(symbol.toString())} is taken as one symbol, just as it is written; ${advice}`);
    return;
  }
}

function isSingle(symbol: Buffer): boolean {
  return /^.$/su.test(symbol.toString());
}

function isWord(label: string): boolean {
  return !/^.$/su.test(label.replace(LABEL_ESCAPE, "_")) && namedBytes(label) === undefined;
}

/** The character that `space`, `<TAB>`, `0x20` or `U+0020` names. */
function namedBytes(text: string): Buffer | undefined {
  if (/^0x[0-9a-f]{2}$/i.test(text)) return Buffer.from(text.slice("0x".length), "hex");
  if (/^(?:U\+|\\u)(?!d[89a-f])[0-9a-f]{4,5}$/i.test(text)) {
    return Buffer.from(String.fromCodePoint(Number.parseInt(text.slice("U+".length), 16)));
  }
  const name = text
    .toLowerCase()
    .replace(/^[<([{*_]+(.+?)[>)\]}*_]+$/, "$1")
    .replace(/[ _-]/g, "");
  const character = NAMES.find(([pattern]) => pattern.test(name))?.[1];
  return character === undefined ? undefined : Buffer.from(character);
}

/** Reads a symbol in the spelling that explain prints. */
export function labelBytes(label: string, place: string): Buffer {
  const parts = label.split(LABEL_ESCAPE).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part);
    if (part.startsWith("\\x")) return Buffer.from(part.slice("\\x".length), "hex");
    return textBytes(part === "␣" ? " " : unescaped(part, place), part, place);
  });
  return Buffer.concat(parts);
}

/** Reads a string literal. As in Python, `'\xe9'` is the character é, and `b'\xe9'` is one byte. */
function stringBytes(literal: string, place: string): Buffer {
  const isBytes = literal.startsWith("b");
  const text = literal.slice(isBytes ? 2 : 1, -1).replace(STRING_ESCAPE, (sequence) => unescaped(sequence, place));
  return isBytes ? Buffer.from(text, "latin1") : textBytes(text, literal, place);
}

function unescaped(sequence: string, place: string): string {
  const body = sequence.slice(1);
  if (/^[0-7]/.test(body)) return String.fromCharCode(Number.parseInt(body, 8));
  if (body.length === 1) return SHORT_ESCAPES[body] ?? (/["'`\\/]/.test(body) ? body : sequence);
  const codePoint = Number.parseInt(body.replace(/^.\{?/, ""), 16);
  if (codePoint > 0x10ffff) throw new Error(`${place}: ${sequence} is not a Unicode character`);
  return String.fromCodePoint(codePoint);
}

function textBytes(text: string, written: string, place: string): Buffer {
  if (/\p{Surrogate}/u.test(text)) throw new Error(`${place}: ${written} is not a Unicode character`);
  return Buffer.from(text);
}
