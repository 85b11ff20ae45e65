import { probe } from "#core/host.js";
import { STANDARD_STREAM } from "../files/input.js";
import { lastPartOf, namesIn } from "../files/paths.js";

/**
 * Adds a FILE argument to those before it. Windows's shells leave `*` and `?` to each program, and no name there can
 * hold either, so in a path's last part they are expanded here. A pattern that matches nothing stays, as in sh.
 */
export function parseFile(word: string, earlier: string[] = []): string[] {
  for (const path of process.platform === "win32" ? expanded(word) : [word]) earlier.push(path);
  return earlier;
}

function expanded(word: string): string[] {
  const pattern = lastPartOf(word);
  if (!/[*?]/.test(pattern)) return [word];
  const folder = word.slice(0, -pattern.length);
  // By custom `*.*` also takes the names that have no dot.
  const source = (pattern === "*.*" ? "*" : pattern)
    .replace(/[$()+.[\]^{|}]/g, "\\$&")
    .replaceAll("?", ".")
    .replace(/\*+/g, ".*");
  const matcher = new RegExp(`^${source}$`, "iu");
  const names = probe(() => namesIn(folder || "."))?.filter((name) => matcher.test(name)) ?? [];
  if (names.length === 0) return [word];
  return names.map((name) => (folder + name === STANDARD_STREAM ? `./${name}` : folder + name));
}
