// The patterns that choose entries. One with a slash is matched against paths, and any other against single names. One
// with a slash at its end takes only folders. A pattern that matches a folder takes all that it holds.
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import picomatch from "picomatch/posix.js";
import { realPath } from "../../disk/paths.js";
import { isWindows, probe } from "../../host.js";
import { MAX_DEPTH } from "../places.js";

const OPTIONS = { dot: true, nonegate: true, windows: false };

type Matcher = (name: string) => boolean;

function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

/** The path with the links among its folders followed, as far as those are there. */
function withRealFolders(path: string): string {
  const folder = dirname(path);
  return folder === path ? path : join(probe(() => realPath(folder)) ?? withRealFolders(folder), basename(path));
}

class Pattern {
  readonly text: string;
  hasMatched = false;
  /** Without a slash at its end. */
  readonly #bare: string;
  readonly #isPath: boolean;
  readonly #takesFiles: boolean;
  readonly #isMatch: Matcher;

  constructor(text: string) {
    const portable = isWindows() ? text.replaceAll("\\", "/") : text;
    this.text = text;
    this.#bare = portable.replace(/\/+$/, "");
    this.#isPath = this.#bare.includes("/");
    this.#takesFiles = this.#bare === portable;
    this.#isMatch = picomatch(this.#bare.replace(/^\.?\//, "") || "**", OPTIONS);
  }

  /** Whether it matches an entry's name, or that of any folder that the entry is in. */
  matchesName(name: string): boolean {
    for (let start = 0, depth = 1; start < name.length; depth++) {
      // Each try reads the path from its top, so below the depth that can be extracted only the whole name is tried.
      const slash = name.indexOf("/", this.#isPath && depth > MAX_DEPTH ? name.length - 1 : start);
      const end = slash < 0 ? name.length : slash;
      if ((slash >= 0 || this.#takesFiles) && this.#isMatch(name.slice(this.#isPath ? 0 : start, end))) return true;
      start = end + 1;
    }
    return false;
  }

  /**
   * Reads the pattern as a path on the disk, and matches paths inside `root`, of which that of a folder ends in a slash.
   * Both are first made relative to one base, so that the letters of the folders above it do not pass for a pattern.
   */
  matcherOnDisk(root: string): Matcher {
    if (!this.#isPath) return () => false;
    const [pattern, top] = [resolve(this.#bare), resolve(root)];
    const realTop = probe(() => realPath(root)) ?? top;
    const views = [
      [relative(".", pattern), relative(".", top)],
      [relative(top, pattern), ""],
      [relative(realTop, withRealFolders(pattern)), ""],
    ].map(([glob, start]): Matcher => {
      const [isMatch, prefix] = [glob === "" ? undefined : picomatch(withSlashes(glob), OPTIONS), withSlashes(start)];
      return (path) => isMatch?.(prefix && path ? `${prefix}/${path}` : prefix || path) ?? true;
    });
    return (inside) => {
      const isFolder = inside.endsWith("/");
      return (
        (isFolder || this.#takesFiles) && views.some((isMatch) => isMatch(isFolder ? inside.slice(0, -1) : inside))
      );
    };
  }
}

/** Several patterns, which remember whether each has matched. */
export class Patterns {
  readonly #all: Pattern[];

  constructor(texts: readonly string[]) {
    this.#all = texts.map((text) => new Pattern(text));
  }

  get unmatched(): string[] {
    return this.#all.flatMap(({ text, hasMatched }) => (hasMatched ? [] : [text]));
  }

  /** For an entry of an archive. */
  matches(name: string): boolean {
    return this.#note((pattern) => pattern.matchesName(name));
  }

  /**
   * For what is packed from the path `root`, which the archive calls `rootName`. A pattern may start from the archive's
   * top or from inside that path, or be a path on the disk, as one would type it there.
   */
  matcherBelow(root: string, rootName: string): Matcher {
    const onDisk = this.#all.map((pattern) => pattern.matcherOnDisk(root));
    return (name) => {
      const inside = rootName === "" ? name : name.slice(rootName.length + 1);
      const asPath = inside === "" && name.endsWith("/") ? "/" : inside;
      return this.#note(
        (pattern, at) => pattern.matchesName(name) || pattern.matchesName(inside) || onDisk[at](asPath),
      );
    };
  }

  #note(isMatch: (pattern: Pattern, index: number) => boolean): boolean {
    const matching = this.#all.filter(isMatch);
    for (const pattern of matching) pattern.hasMatched = true;
    return matching.length > 0;
  }
}

export function patternsOf(texts: readonly string[] = []): Patterns | undefined {
  return texts.length === 0 ? undefined : new Patterns(texts);
}
