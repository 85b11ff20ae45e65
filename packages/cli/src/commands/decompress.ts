import type { CodingOptions } from "../arguments/coding-options.js";
import { backendNamed } from "../coding/backends.js";
import { decompressHfp } from "../coding/hfp.js";
import { checkMaxOutput } from "../coding/max-output.js";
import { isTerminal, STDIN } from "../files/descriptors.js";
import { FileError } from "../files/file-error.js";
import { forEachFile } from "../files/for-each-file.js";
import { describeForeign, type Format, formatOfPath, restoredPath } from "../files/formats.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import type { Output } from "../files/output.js";
import { pairToRead, SeenPairs } from "../files/pairs.js";
import { warn } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { chosenTarget, convert } from "./convert.js";

const HFP_MAGIC = [0x89, 0x48, 0x46, 0x50];

/** Runs `decompress`, `-d` and `-t`. */
export async function runDecompress(paths: string[], options: CodingOptions): Promise<void> {
  if (options.format === "huffh" && (paths.length === 0 || paths.includes(STANDARD_STREAM))) {
    throw new UsageError("the huffh format is two files; name either of them");
  }
  backendNamed(options.backend);
  // A range is a fragment, and never takes the whole file's name.
  const settings = options.range === undefined ? options : { ...options, stdout: true };
  const readsAnything = settings.stdout === true || settings.output !== undefined || settings.test === true;
  const restoredPairs = new SeenPairs();
  const isNew = (path: string): boolean => !restoredPairs.has(path);

  await forEachFile(paths, { ...settings, readsAnything, isWanted: isNew }, async (path, isNamed) => {
    if (!isNamed && restoredPath(path, settings.suffix) === undefined)
      return warn(settings, path, "is not a compressed file by its name; skipped");
    if (path === STANDARD_STREAM && !settings.force && isTerminal(STDIN)) {
      throw new Error("compressed bytes are not read from a terminal without -f (see huffpack --help)");
    }
    const format = settings.format ?? formatOfPath(path) ?? "hfp";
    const pair = format === "huffh" ? pairToRead(path) : undefined;
    if (pair !== undefined) restoredPairs.add(pair);
    const targets = settings.test ? [] : [chosenTarget(path, settings) ?? (await restoredName(path, settings))];
    return convert(
      {
        sources: pair ?? [path],
        targets,
        code: (inputs, [output]) => decode(format, inputs, output, settings),
        decode: (inputs, output, checking) => decode(format, inputs, output, checking),
      },
      settings,
    );
  });
}

async function decode(format: Format, inputs: Input[], output: Output, options: CodingOptions): Promise<string[]> {
  const [input] = inputs;
  const start = await input.peek();
  try {
    if (format !== "hfp") {
      if (options.range !== undefined || options.recover) {
        throw new Error(`--range and --recover need blocks, which the ${format} format lacks`);
      }
      await (await import("../coding/classic.js")).decompressClassic(format, inputs, output, options);
    } else if (options.recover) {
      return await (await import("../recover/recover.js")).recover(input, output, options);
    } else if (options.range !== undefined) {
      await (await import("../coding/range.js")).decompressRange(input, output, options.range, options);
    } else if (isCopied(input.path, start, options)) {
      await copy(input, output, options);
    } else {
      await decompressHfp(input, output, options);
    }
    return [];
  } catch (error) {
    throw error instanceof FileError ? error : (describeForeign(start) ?? error);
  }
}

/** Like `zcat -f`, `-dcf` prints as it is whatever seems compressed neither by its name nor by its first bytes. */
function isCopied(path: string, start: Uint8Array, options: CodingOptions): boolean {
  if (!options.force || options.test || chosenTarget(path, options) !== STANDARD_STREAM) return false;
  const startsLikeHfp = start.length > 0 && HFP_MAGIC.every((byte, index) => (start[index] ?? byte) === byte);
  return !startsLikeHfp && describeForeign(start) === undefined && restoredPath(path, options.suffix) === undefined;
}

async function copy(input: Input, output: Output, options: CodingOptions): Promise<void> {
  for await (const chunk of input.chunks()) {
    checkMaxOutput(output.size + chunk.length, options);
    output.write(chunk);
  }
}

async function restoredName(path: string, { suffix }: CodingOptions): Promise<string> {
  const name = restoredPath(path, suffix);
  // A file called "-" must not be taken for standard output.
  if (name !== undefined) return name === STANDARD_STREAM ? `./${name}` : name;
  const input = new Input(path);
  try {
    throw new Error(
      describeForeign(await input.peek()) ?? "its extension is not .hfp, so name the output with -o or use -c",
    );
  } finally {
    input.close();
  }
}
