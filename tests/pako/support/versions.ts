import { createRequire } from "node:module";
import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { Random } from "../../codec/fuzz/random.js";

export const require = createRequire(import.meta.url);

export const VERSIONS = [1, 2, 3];
export const realName = (version: number) => `pako-${version}`;
export const ourName = (version: number) => (version === 1 ? "@huffpack/pako1" : "@huffpack/pako");

/** A package with its low-level calls under zlib's own names, from where that version has them. */
function load(name: string, version: number) {
  const pako = require(name);
  if (version === 3) {
    const calls = Object.keys(pako).filter((key) => key.startsWith("zlib"));
    const zlib = Object.fromEntries(calls.map((key) => [key[4].toLowerCase() + key.slice(5), pako[key]]));
    return { pako, zlib, ZStream: pako.ZStream, GZheader: pako.GZheader };
  }
  const deep = (file: string) => require(`${name}/lib/zlib/${file}.js`);
  return {
    pako,
    zlib: { ...deep("deflate"), ...deep("inflate") },
    ZStream: deep("zstream"),
    GZheader: deep("gzheader"),
  };
}

export type Library = ReturnType<typeof load> & { isReal: boolean };

const CASE_FACTOR = Number(process.env.HUFFPACK_CASE_FACTOR ?? 1);

/**
 * Makes a case from each seed, and expects the same of the real version and its stand-in. `observe` gives all that a
 * program would see. Where the real version loses data, `observe` gives the right value in its place.
 */
export function compare<Case>(
  version: number,
  caseCount: number,
  makeCase: (random: Random) => Case,
  observe: (library: Library, scenario: Case) => unknown,
) {
  const [real, ours] = [realName, ourName].map((name) => ({
    ...load(name(version), version),
    isReal: name === realName,
  }));
  const seen: unknown[] = [];
  for (let seed = 0; seed < caseCount * CASE_FACTOR; seed++) {
    const scenario = makeCase(new Random(seed));
    const [expected, actual] = [real, ours].map((library) => observe(library, scenario));
    if (!isDeepStrictEqual(actual, expected)) {
      expect(actual, `seed ${seed}, options ${JSON.stringify(scenario.options)}`).toStrictEqual(expected);
    }
    if (seed < caseCount) seen.push(expected);
  }
  return seen;
}

/** Bytes as short text, so that a difference is easy to read. Strings and plain arrays stay as they are. */
export const shown = (value: unknown) =>
  value instanceof Uint8Array ? `bytes ${Buffer.from(value).toString("hex")}` : value;

export const pick = (object: object, names: string) =>
  Object.fromEntries(names.split(" ").map((name) => [name, shown(object[name])]));

/** Before version 3, pako gives a time after 2038 as a negative number. */
export const shownHeader = (header: object) =>
  header.done
    ? { ...pick(header, "text xflags os extra extra_len name comment hcrc"), time: header.time >>> 0 }
    : undefined;

/** What `action` gives or throws. What pako 2 throws as a string is an `Error` in ours, which turns into that string. */
export function outcome(version: number, action: () => unknown) {
  try {
    return { value: shown(action()) };
  } catch (error) {
    return { thrown: error.message ?? error, isError: version === 2 || error instanceof Error };
  }
}
