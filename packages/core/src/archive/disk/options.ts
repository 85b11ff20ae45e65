// The options of the functions that pack and extract folders, in any format.
import { typeName } from "../../arguments/input.js";
import { checkFlag, checkWhole, refuseOptions } from "../../arguments/options.js";
import type { TreeKind } from "../entries.js";
import { MAX_DEPTH } from "../places.js";
import type { LayoutRules, OutsideLinks } from "./layout.js";
import { type Patterns, patternsOf } from "./patterns.js";

interface DiskOptions {
  /** Patterns such as `"*.log"` or `"docs/drafts"`, as the command takes them. What one matches is left out. */
  exclude?: string | readonly string[] | undefined;
  signal?: AbortSignal | undefined;
}

export interface PackingOptions extends DiskOptions {
  /** What this gives false for is left out, and a folder with all that it holds. A folder's name ends in a slash. */
  filter?: ((entry: { readonly name: string; readonly kind: TreeKind }) => boolean) | undefined;
  /** With `false`, each entry gets `mtime` or no time in place of its own, so that equal trees give equal bytes. */
  times?: boolean | undefined;
}

export interface ExtractingOptions extends DiskOptions {
  /** Whether files and links that are already there may be replaced. By default one is an `EEXIST` error. */
  overwrite?: boolean | undefined;
  /** What becomes of links that lead outside the folder. By default one is an `UNSAFE_NAME` error. */
  outsideLinks?: OutsideLinks | undefined;
  /** How many parts to drop from the start of each name. An entry that has no more is left out. */
  strip?: number | undefined;
}

/** Other libraries leave files out by these keys. */
const FOREIGN_OPTIONS = { ignore: "exclude", pattern: "filter" };

export interface DiskSettings {
  readonly excluded: Patterns | undefined;
  throwIfAborted(): void;
}

export function diskSettings(options: DiskOptions): DiskSettings {
  refuseOptions(options, FOREIGN_OPTIONS);
  const { exclude = [], signal } = options;
  const patterns: unknown[] = [exclude].flat();
  if (!patterns.every((pattern) => typeof pattern === "string" && pattern !== ""))
    throw new TypeError("exclude must be a pattern or a list of them, and each a string that is not empty");
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function")
    throw new TypeError(`signal must be an AbortSignal, got ${typeName(signal)}`);
  return { excluded: patternsOf(patterns as string[]), throwIfAborted: () => signal?.throwIfAborted() };
}

export function extractingRules(options: ExtractingOptions): LayoutRules & { mayOverwrite: boolean } {
  const { overwrite = false, outsideLinks, strip = 0 } = options;
  if (outsideLinks !== undefined && outsideLinks !== "keep" && outsideLinks !== "skip")
    throw new TypeError(`outsideLinks must be "keep" or "skip", got ${String(outsideLinks)}`);
  return {
    mayOverwrite: checkFlag("overwrite", overwrite),
    outsideLinks,
    strip: checkWhole("strip", strip, 0, MAX_DEPTH),
  };
}
