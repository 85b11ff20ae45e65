// What `-N` restores. Anybody may have written the file, so its stored name is never taken for a path.
import { statSync } from "node:fs";
import { basename } from "node:path";
import type { CodingOptions } from "../coding/options.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { isFileName, lastPartOf, pathFromBytes, systemPath } from "../files/paths.js";
import type { Origin } from "../formats/format.js";
import { formatToRead } from "../formats/recognise.js";

/** What a compressed file says of its original. Only a regular file can be read for that and then read again. */
export async function originOf(path: string, options: CodingOptions): Promise<Origin> {
  if (path === STANDARD_STREAM || !statSync(systemPath(path)).isFile()) return {};
  const input = new Input(path);
  try {
    // Decoding will say what is wrong with a header that cannot be read.
    const reading = formatToRead(path, await input.peek(), options).readOrigin?.(input);
    return (await reading?.catch(() => undefined)) ?? {};
  } finally {
    input.close();
  }
}

/** The path beside `source` that has the last part of the stored name, or `undefined` if that names no file. */
export function storedPath(source: string, { name }: Origin): string | undefined {
  const lastPart = name && lastPartOf(pathFromBytes(Buffer.from(name)));
  if (lastPart === undefined || !isFileName(lastPart)) return undefined;
  return source.slice(0, -basename(source).length) + lastPart;
}
