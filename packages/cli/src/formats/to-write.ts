// Chooses the format to write from the flags.
import { closeSync, openSync, statSync } from "node:fs";
import { readPart } from "#core/disk/files.js";
import { kindOfName, kindOfStart, SIGNATURE_BYTES } from "#core/formats/recognise.js";
import type { CodingOptions } from "../coding/options.js";
import { fileError } from "../files/file-error.js";
import { STANDARD_STREAM } from "../files/input.js";
import { systemPath } from "../files/paths.js";
import { UsageError } from "../usage-error.js";
import type { Format } from "./format.js";
import { formatAskedFor } from "./recognise.js";
import { packingPipe } from "./suggestions.js";
import { DEFAULT_FORMAT, FORMATS, PLAIN_TAR, WRAPPED_TARS } from "./table.js";

function isTar(path: string): boolean {
  if (/\.tar$/i.test(path)) return true;
  const descriptor = openSync(systemPath(path), "r");
  try {
    const start = new Uint8Array(SIGNATURE_BYTES);
    start.set(readPart(descriptor, 0, SIGNATURE_BYTES));
    return kindOfStart(start)?.name === PLAIN_TAR.name;
  } finally {
    closeSync(descriptor);
  }
}

/** Whether an output such as `x.tar.gz` needs an archive to be made. A pipe is taken to hold one already. */
function needsPacking(paths: string[], asked: Format | undefined): boolean {
  if (asked?.isArchive || paths.length > 1) return true;
  const [path = STANDARD_STREAM] = paths;
  if (path === STANDARD_STREAM) return false;
  try {
    const stats = statSync(systemPath(path));
    return stats.isDirectory() || (asked === undefined && stats.isFile() && !isTar(path));
  } catch (error) {
    throw fileError(path, error);
  }
}

function named(formats: readonly Format[], name: string): Format | undefined {
  return formats.find(({ endings, kinEndings = [] }) =>
    [...Object.keys(endings), ...kinEndings].some((ending) => name.toLowerCase().endsWith(ending)),
  );
}

/** The format that the flags ask for: by its name, or by the ending that they give the output. */
export function formatToWrite(paths: string[], options: CodingOptions): Format {
  const { output, suffix = "", asGzip } = options;
  const [flag, name] = output === undefined ? [`-S ${suffix}`, suffix] : [`-o ${output}`, output];
  const { kind, restoredName = "" } = kindOfName(name) ?? {};
  if (kind !== undefined && "opener" in kind) {
    const pipe = /\.tar$/i.test(restoredName) && packingPipe(kind, paths, options);
    throw new UsageError(`${flag} names ${kind.title}, which huffpack cannot write${pipe ? `; try: ${pipe}` : ""}`);
  }
  const [asked, byName] = [formatAskedFor(options), named(FORMATS, name)];
  const wrapped = output === undefined || asGzip ? undefined : named(WRAPPED_TARS, name);
  const agrees = asked === undefined || asked === PLAIN_TAR || (asked.wrapping ?? asked) === byName;
  if (wrapped !== undefined && agrees && needsPacking(paths, asked)) return wrapped;
  if (asked !== undefined && byName !== undefined && (asked.wrapping ?? asked) !== byName)
    throw new UsageError(
      `${flag} names the ${byName.name} format, but ${options.format ? `--format ${options.format} asks for` : "gzip writes"} another`,
    );
  return asked ?? byName ?? DEFAULT_FORMAT;
}
