// The pipes through another program that do what huffpack cannot do alone.
import type { ForeignKind } from "#core/foreign-kinds.js";
import type { CodingOptions } from "../coding/options.js";
import { STANDARD_STREAM } from "../files/input.js";

function quoted(word: string): string {
  return /^[\w./+,:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function pathWord(path: string): string {
  return quoted(path.startsWith("-") ? `./${path}` : path);
}

function valued(flag: string, values: readonly (string | number | undefined)[] = []): string[] {
  return values.flatMap((value) => (value === undefined ? [] : [flag, quoted(String(value))]));
}

/** The program that codes a kind from one pipe to another, if it is no archive. */
function filterOf({ opener }: ForeignKind): string | undefined {
  return /^(\w+) -d$/.exec(opener)?.[1];
}

export function extractingPipe(kind: ForeignKind, path: string, options: Partial<CodingOptions>): string | undefined {
  const { list, test, stdout, force, output, strip, only, exclude, maxOutput } = options;
  const program = kind.name === "compress" ? "gzip" : filterOf(kind);
  const words = [
    ...[program, "-dc", ...(path === STANDARD_STREAM ? [] : [pathWord(path)]), "|", "huffpack"],
    `-x${list ? "l" : test ? "t" : stdout ? "c" : ""}${force ? "f" : ""}`,
    ...[...valued("-o", [output]), ...valued("--strip", [strip]), ...valued("--max-output", [maxOutput])],
    ...[...valued("--only", only), ...valued("--exclude", exclude)],
  ];
  return program && words.join(" ");
}

export function packingPipe(kind: ForeignKind, paths: string[], options: CodingOptions): string | undefined {
  const { output, name, exclude } = options;
  const program = filterOf(kind);
  if (program === undefined || output === undefined || paths.length === 0) return undefined;
  const flags = [name === false ? "-nc" : "-c", ...valued("--exclude", exclude)];
  return ["huffpack --format tar", ...flags, ...paths.map(pathWord), "|", program, ">", quoted(output)].join(" ");
}
