import { huf, huffh, hzip } from "./classic.js";
import type { Format } from "./format.js";
import { gz } from "./gz/gz.js";
import { hfp } from "./hfp/hfp.js";
import { zip } from "./zip/zip.js";
import { zst } from "./zst/zst.js";

/** Every format that the command reads and writes. To add one, write a `Format` and list it here. */
export const FORMATS: readonly Format[] = [hfp, huf, hzip, huffh, gz, zst, zip];

export const DEFAULT_FORMAT: Format = hfp;

export function formatNamed(name: string | undefined): Format | undefined {
  return FORMATS.find((format) => name !== undefined && (format.name === name || format.aliases?.includes(name)));
}
