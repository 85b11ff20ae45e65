import type { CodingOptions } from "../arguments/coding-options.js";
import { backendNamed } from "../coding/backends.js";
import { compressHfp, decompressHfp } from "../coding/hfp.js";
import { forEachFile } from "../files/for-each-file.js";
import { type Format, formatOfPath, hasSuffix } from "../files/formats.js";
import { STANDARD_STREAM } from "../files/input.js";
import { pairOfStem, pairToWrite } from "../files/pairs.js";
import { warn } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { type Conversion, chosenTarget, convert } from "./convert.js";

export async function runCompress(paths: string[], options: CodingOptions): Promise<void> {
  const format = options.format ?? formatOfPath(options.output ?? `name${options.suffix ?? ""}`) ?? "hfp";
  checkFormatUsage(format, paths, options);
  // A backend that cannot run is said once, not for each file.
  backendNamed(options.backend);
  const hasChosenTarget = options.stdout === true || options.output !== undefined;

  await forEachFile(paths, { ...options, readsAnything: hasChosenTarget }, async (path, isNamed) => {
    const ownFormat = formatOfPath(path);
    if ((ownFormat === "hfp" || ownFormat === format) && !(isNamed && hasChosenTarget)) {
      return warn(options, path, `is already .${ownFormat}; skipped`);
    }
    if (hasSuffix(path, options.suffix) && !(isNamed && hasChosenTarget)) {
      return warn(options, path, `is already ${options.suffix}; skipped`);
    }
    const target = chosenTarget(path, options);
    const code: Conversion["code"] = async ([input], outputs) => {
      if (format === "hfp") await compressHfp(input, outputs[0], options);
      else await (await import("../coding/classic.js")).compressClassic(format, input, outputs);
      return [];
    };
    const decode: Conversion["decode"] = async (packed, output, settings) =>
      format === "hfp"
        ? decompressHfp(packed[0], output, settings)
        : (await import("../coding/classic.js")).decompressClassic(format, packed, output, settings);
    return convert({ sources: [path], targets: targetsOf(path, target, format, options), code, decode }, options);
  });
}

function targetsOf(source: string, target: string | undefined, format: Format, { suffix }: CodingOptions): string[] {
  if (format !== "huffh") return [target ?? source + (suffix ?? `.${format}`)];
  return target === undefined ? pairOfStem(source) : pairToWrite(target);
}

function checkFormatUsage(format: Format, paths: string[], options: CodingOptions): void {
  if (format === "hfp") return;
  if ((options.level ?? 1) > 1 || options.layout !== undefined)
    throw new UsageError(`the ${format} format has no levels or layouts`);
  if (format === "huffh" && options.suffix !== undefined)
    throw new UsageError("the huffh format is two files, so -S cannot name them");
  const printed = (paths.length === 0 ? [STANDARD_STREAM] : paths).filter(
    (path) => chosenTarget(path, options) === STANDARD_STREAM,
  );
  if (format === "huffh" && printed.length > 0)
    throw new UsageError("the huffh format is two files; name them with -o NAME");
  if (printed.length > 1 || (printed.length > 0 && options.recursive))
    throw new UsageError(`${format} files cannot be joined, so -c takes one input`);
}
