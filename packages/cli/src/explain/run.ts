import { type TextOrByte, treeToSvg } from "@huffpack/draw";
import { assignCodes, encodeBits } from "#core/explain.js";
import { printNotice } from "../terminal/notices.js";
import { type Analysis, analyse } from "./analysis.js";
import { printDecoded } from "./decode.js";
import { checkUsage, type ExplainOptions, symbolKind } from "./options.js";
import { print, printSections } from "./print.js";
import { lettersOnlyWarning, reportJson, reportLines } from "./report.js";
import { fileSource, type Source, textSource, withRepeatable } from "./source.js";
import { stepLines } from "./steps.js";
import { checkSvgPath, writeSvg } from "./svg-file.js";
import { type Alphabet, readSymbols } from "./symbols.js";
import { treeLines } from "./tree-text.js";

export type { ExplainOptions } from "./options.js";

/** Runs `huffpack explain`. No file, or `-`, is standard input. Throws `UsageError` for wrong usage. */
export async function runExplain(file: string | undefined, options: ExplainOptions): Promise<void> {
  const alphabet: Alphabet = { kind: symbolKind(options), lettersOnly: options.lettersOnly === true };
  checkUsage(file, options);
  if (options.decode !== undefined && options.codes !== undefined) return printDecoded(options.decode, options.codes);

  // Node has already replaced whatever was not UTF-8 in the arguments.
  if (options.text?.includes("\ufffd")) {
    printNotice("--text holds U+FFFD, so the terminal seems to use an encoding other than UTF-8; give a FILE instead");
  }
  const source = options.text === undefined ? fileSource(file ?? "-") : textSource(options.text);
  if (options.svg !== undefined) await checkSvgPath(options.svg, source, options.force === true);
  // The codes are known only once everything is counted, so the bits take a second pass.
  if (options.bits) return withRepeatable(source, (repeatable) => explain(repeatable, alphabet, options));
  return explain(source, alphabet, options);
}

async function explain(source: Source, alphabet: Alphabet, options: ExplainOptions): Promise<void> {
  const isReport = !options.bits && !options.json;
  const analysis = await analyse(source, alphabet, isReport);
  if (options.svg !== undefined) await writeSvg(options.svg, treeToSvg(analysis.tree), source, options.force === true);
  if (isReport) return printSections(reportSections(analysis, options));
  if (alphabet.lettersOnly) printNotice(lettersOnlyWarning(analysis));
  return print(options.json ? [`${reportJson(analysis)}\n`] : bitPieces(source, alphabet, analysis));
}

function reportSections(analysis: Analysis, options: ExplainOptions): Iterable<string>[] {
  const sections: Iterable<string>[] = [];
  if (options.lettersOnly) sections.push([lettersOnlyWarning(analysis)]);
  if (options.steps || options.maxHeap) sections.push(stepLines(analysis.tree, options.maxHeap === true));
  if (options.tree) sections.push(treeLines(analysis.tree));
  return [...sections, reportLines(analysis)];
}

async function* bitPieces(source: Source, alphabet: Alphabet, { tree }: Analysis): AsyncGenerator<string> {
  const codes = assignCodes(tree);
  for await (const batch of readSymbols(source, alphabet)) yield encodeBits<TextOrByte>(batch, codes);
  yield "\n";
}
