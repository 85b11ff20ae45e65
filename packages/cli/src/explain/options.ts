import { UsageError } from "../usage-error.js";

export type SymbolKind = "bytes" | "chars" | "words";

/** The flags of `huffpack explain`, as commander parses them. */
export interface ExplainOptions {
  text?: string;
  symbols?: string;
  tree?: boolean;
  svg?: string;
  steps?: boolean;
  maxHeap?: boolean;
  lettersOnly?: boolean;
  bits?: boolean;
  json?: boolean;
  decode?: string;
  codes?: string;
  force?: boolean;
}

type OptionName = keyof ExplainOptions;

/** Each of these takes standard output for itself, and rules out the options listed. */
const CONFLICTS: [OptionName, OptionName[]][] = [
  ["decode", ["text", "tree", "svg", "steps", "maxHeap", "lettersOnly", "bits", "json"]],
  ["bits", ["json", "tree", "steps", "maxHeap"]],
  ["json", ["tree", "steps", "maxHeap"]],
];

export function checkUsage(file: string | undefined, options: ExplainOptions): void {
  const isGiven = (name: OptionName): boolean => options[name] !== undefined && options[name] !== false;
  for (const [name, others] of CONFLICTS) {
    const other = others.find(isGiven);
    if (isGiven(name) && other) throw new UsageError(`${flag(name)} cannot be used with ${flag(other)}`);
  }
  if (isGiven("decode") !== isGiven("codes")) throw new UsageError("--decode BITS and --codes FILE need each other");
  if (file !== undefined && isGiven("decode")) {
    throw new UsageError(`--decode takes no FILE; to read the bits from one, use: --decode - < ${file}`);
  }
  if (file !== undefined && isGiven("text")) throw new UsageError("give either FILE or --text, not both");
  if (options.decode === "-" && options.codes === "-") {
    throw new UsageError("--decode and --codes cannot both read standard input");
  }
  if (options.svg === "" || options.svg === "-") throw new UsageError("--svg needs the name of a file to write");
  if (file === undefined && !isGiven("text") && !isGiven("decode") && process.stdin.isTTY) {
    throw new UsageError("nothing to explain: give a FILE, or --text STRING");
  }
}

export function symbolKind({ symbols = "bytes" }: ExplainOptions): SymbolKind {
  if (symbols === "bytes" || symbols === "chars" || symbols === "words") return symbols;
  throw new UsageError(`--symbols must be bytes, chars or words, got ${JSON.stringify(symbols)}`);
}

function flag(name: OptionName): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
