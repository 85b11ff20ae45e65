// Tells a file's format from its name and from its first bytes.
import { basename } from "node:path";
import { kindOfName, kindOfStart } from "#core/formats/recognise.js";
import type { CodingOptions } from "../coding/options.js";
import { errorCode } from "../files/file-error.js";
import type { Format } from "./format.js";
import { extractingPipe } from "./suggestions.js";
import { DEFAULT_FORMAT, FORMATS, formatNamed, PLAIN_TAR, WRAPPED_TARS, ZIP } from "./table.js";

/** The flags that bear on what a name means. */
export type NamingOptions = Pick<
  CodingOptions,
  "asGzip" | "extract" | "format" | "suffix" | "test" | "range" | "recover"
>;

/** The end of a compressed file's name. */
export interface Ending {
  readonly format: Format;
  /** In lower case. */
  readonly text: string;
  /** What takes its place in the restored name. */
  readonly replacement: string;
  readonly isLoose: boolean;
}

const ENDINGS: readonly Ending[] = FORMATS.flatMap((format) =>
  Object.entries({ ...format.endings, ...format.looseEndings }).map(([text, replacement]) => ({
    format,
    text,
    replacement,
    isLoose: !Object.hasOwn(format.endings, text),
  })),
);

export function endingOf(path: string): Ending | undefined {
  const name = basename(path).toLowerCase();
  return ENDINGS.find(({ text }) => name.length > text.length && name.endsWith(text));
}

/** The format that a file's extension stands for. */
export function formatOfPath(path: string): Format | undefined {
  const ending = endingOf(path);
  return ending?.isLoose ? undefined : ending?.format;
}

/** The format that the user has asked for, with `--format` or by the name of the command. */
export function formatAskedFor({ format, asGzip }: NamingOptions): Format | undefined {
  return formatNamed(format ?? (asGzip ? "gz" : undefined));
}

/** Whether a name is something followed by the suffix that `-S` gave. */
export function hasSuffix(path: string, suffix: string | undefined): suffix is string {
  return suffix !== undefined && path.endsWith(suffix) && basename(path).length > suffix.length;
}

/** The path that a compressed file is restored to, or `undefined` if it does not have a compressed file's name. */
export function restoredPath(path: string, { suffix }: NamingOptions): string | undefined {
  if (hasSuffix(path, suffix)) return path.slice(0, -suffix.length);
  const ending = endingOf(path);
  return ending && path.slice(0, -ending.text.length) + ending.replacement;
}

/** Whether `-r` takes the files of a format. Testing changes nothing, so it takes other programs' files as well. */
export function isTakenFromFolder(format: Format, options: NamingOptions): boolean {
  const asked = formatAskedFor(options);
  if (asked === undefined && options.test && !options.range && !options.recover) return true;
  return format.isOptIn || asked?.isOptIn ? format === asked : true;
}

/** Whether a file's name alone rules out that it is plain data. To gzip, no name does. */
export function mustBeCompressed(path: string, options: NamingOptions): boolean {
  if (options.asGzip) return false;
  const format = formatOfPath(path);
  return hasSuffix(path, options.suffix) || (format !== undefined && isTakenFromFolder(format, options));
}

/** The format whose signature the first bytes agree with. A file of our own is known even if it is cut off within it. */
export function formatOfStart(start: Uint8Array): Format | undefined {
  if (start.length === 0) return undefined;
  return FORMATS.find(({ signatures, isOptIn }) =>
    signatures.some((bytes) => bytes.every((byte, index) => (index < start.length ? start[index] === byte : !isOptIn))),
  );
}

/** What `-x` takes a file for. Whatever a codec holds must be a tar archive. */
function archiveToRead(path: string, start: Uint8Array, options: NamingOptions): Format {
  const kind = kindOfStart(start) ?? kindOfName(path)?.kind;
  const format = formatNamed(options.format ?? kind?.name);
  if (format?.isArchive) return format;
  const wrapped = format && WRAPPED_TARS.find(({ wrapping }) => wrapping === format);
  if (wrapped) return wrapped;
  if (kind !== undefined && "opener" in kind) {
    const pipe = extractingPipe(kind, path, options);
    const advice = pipe ? `try: ${pipe}` : `use ${kind.opener}`;
    throw new Error(`it is ${kind.title}, which huffpack cannot read; ${advice}`);
  }
  // A zip archive may follow a program that extracts it. A tar archive without entries is zeros.
  return start.some((byte) => byte !== 0) ? ZIP : PLAIN_TAR;
}

/** True of the classic formats. */
export function isKnownByNameAlone({ signatures, isArchive }: Format): boolean {
  return signatures.length === 0 && !isArchive;
}

/** First bytes count for more than an extension, except that a format with no signature may start with any bytes. */
export function formatToRead(path: string, start: Uint8Array, options: NamingOptions): Format {
  if (options.extract) return archiveToRead(path, start, options);
  const byName = formatOfPath(path);
  const byStart = byName !== undefined && isKnownByNameAlone(byName) ? undefined : formatOfStart(start);
  // `-S` may have given a loose ending to a .hfp file, whose first bytes may since have been damaged.
  const byLooseEnding = options.recover || hasSuffix(path, options.suffix) ? undefined : endingOf(path)?.format;
  const found = byStart ?? byName ?? byLooseEnding;
  // gunzip would remove an archive, which nobody expects of it. Recovery is for a .hfp file whatever its name.
  const isRuledOut = found?.isArchive && (options.asGzip || (options.recover && byStart === undefined));
  return formatNamed(options.format) ?? (isRuledOut ? undefined : found) ?? formatAskedFor(options) ?? DEFAULT_FORMAT;
}

/** Whether these are the first bytes of any kind of compressed file, even one that huffpack cannot read. */
export function startsAsCompressed(start: Uint8Array): boolean {
  return (formatOfStart(start) ?? kindOfStart(start) ?? PLAIN_TAR).name !== PLAIN_TAR.name;
}

/** A better message for an error of reading, if the file is not of the format that was tried at all. */
export function explained(error: unknown, start: Uint8Array, tried: Format, options: NamingOptions): unknown {
  if (!tried.isArchive) return describeForeign(start, tried) ?? error;
  if (errorCode(error) !== "NOT_HUFFPACK") return error;
  const { wrapping } = tried;
  if (wrapping !== undefined && formatOfStart(start) === wrapping)
    return `is ${wrapping.title} with no tar archive in it; -d restores it`;
  return describeForeign(start, tried) ?? (options.extract ? "is not a tar or zip archive" : error);
}

/** Says which other kind of file starts with these bytes, if they are not those of the format that was tried. */
export function describeForeign(start: Uint8Array, tried: Format): string | undefined {
  const kind = kindOfStart(start);
  if (kind === undefined || kind.name === tried.name) return undefined;
  const advice = "opener" in kind ? kind.opener : kind.name === PLAIN_TAR.name ? "-x" : `--format ${kind.name}`;
  return `not in ${tried === DEFAULT_FORMAT ? "huffpack" : tried.name} format: it is ${kind.title}; use ${advice}`;
}
