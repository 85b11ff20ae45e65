import { huf, huffh, hzip } from "./classic.js";
import type { Format } from "./format.js";
import { gz } from "./gz/gz.js";
import { hfp } from "./hfp/hfp.js";
import { tar, wrappedTars } from "./tar/tar.js";
import { zip } from "./zip/zip.js";
import { zst } from "./zst/zst.js";

/** Every format that the command reads and writes. To add one, write a `Format` and list it here. */
export const FORMATS: readonly Format[] = [hfp, huf, hzip, huffh, gz, zst, zip, tar];

/** Those that compress one stream of bytes at a choice of levels. */
export const CODECS: readonly Format[] = [hfp, gz, zst];

/** Only `--format`, `-o` and `-x` choose these. To all else, `x.tar.gz` is a gzip file. */
export const WRAPPED_TARS: readonly Format[] = [gz, zst, hfp].flatMap(wrappedTars);
export const PLAIN_TAR: Format = tar;
export const ZIP: Format = zip;

export const DEFAULT_FORMAT: Format = hfp;

export function formatNamed(name: string | undefined): Format | undefined {
  return [...FORMATS, ...WRAPPED_TARS].find(
    (format) => name !== undefined && (format.name === name || format.aliases?.includes(name)),
  );
}
