import { decodeBits } from "#core/explain.js";
import { printNotice } from "../terminal/notices.js";
import { parseCodeTable } from "./code-table/parse.js";
import { print } from "./print.js";
import { fileSource, type Source } from "./source.js";
import { decodeText } from "./text.js";

// The bits, the table and the result are all held whole, so that nothing is printed unless all of it decodes.
const MAX_TEXT_LENGTH = 1 << 26;

/** Prints exactly the decoded bytes, with a line end only for a terminal. `-` reads either argument from stdin. */
export async function printDecoded(bitsArgument: string, codesPath: string): Promise<void> {
  const codes = await readCodes(fileSource(codesPath));
  const bits = bitsArgument === "-" ? await readText(fileSource("-")) : bitsArgument;
  const decoded = Buffer.concat(decodeBits(bits.replace(/\s+/g, ""), codes));
  await print(process.stdout.isTTY ? [decoded, "\n"] : [decoded]);
}

async function readCodes(source: Source): Promise<Map<Buffer, string>> {
  const text = await readText(source);
  if (text.trim() === "")
    throw new Error(`${source.name}: is empty; expected a code table, such as lines of symbol:code`);
  try {
    return parseCodeTable(text, (doubt) => printNotice(`${source.name}: ${doubt}`));
  } catch (cause) {
    throw new Error(`${source.name}: ${(cause as Error).message}`, { cause });
  }
}

async function readText(source: Source): Promise<string> {
  const pieces = decodeText(source.read(), (problem) => {
    throw new Error(`${source.name}: ${problem}; save it as UTF-8`);
  });
  let text = "";
  for await (const piece of pieces) {
    text += piece;
    if (text.length > MAX_TEXT_LENGTH) {
      throw new Error(`${source.name}: --decode reads at most ${MAX_TEXT_LENGTH} characters`);
    }
  }
  return text;
}
