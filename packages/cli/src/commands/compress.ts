import type { CodingOptions } from "../arguments/coding-options.js";
import { backendNamed } from "../coding/backends.js";
import { compressHfp } from "../coding/hfp.js";
import { forEachFile } from "../files/for-each-file.js";
import { type Format, formatOfPath } from "../files/formats.js";
import { STANDARD_STREAM } from "../files/input.js";
import { pairOfStem, pairToWrite } from "../files/pairs.js";
import { warn } from "../terminal/notices.js";
import { UsageError } from "../usage-error.js";
import { type Conversion, chosenTarget, convert } from "./convert.js";

export async function runCompress(paths: string[], options: CodingOptions): Promise<void> {
  const format = options.format ?? formatOfPath(options.output ?? "") ?? "hfp";
  checkFormatUsage(format, paths, options);
  // A backend that cannot run is said once, not for each file.
  backendNamed(options.backend);
  const hasChosenTarget = options.stdout === true || options.output !== undefined;

  await forEachFile(paths, { ...options, readsAnything: hasChosenTarget }, async (path, isNamed) => {
    const ownFormat = formatOfPath(path);
    if ((ownFormat === "hfp" || ownFormat === format) && !(isNamed && hasChosenTarget)) {
      return warn(options, path, `is already .${ownFormat}; skipped`);
    }
    const target = chosenTarget(path, options);
    const code: Conversion["code"] = async ([input], outputs) => {
      if (format === "hfp") await compressHfp(input, outputs[0], options);
      else await (await import("../coding/classic.js")).compressClassic(format, input, outputs);
      return [];
    };
    return convert({ sources: [path], targets: targetsOf(path, target, format), code }, options);
  });
}

function targetsOf(source: string, target: string | undefined, format: Format): string[] {
  if (format !== "huffh") return [target ?? `${source}.${format}`];
  return target === undefined ? pairOfStem(source) : pairToWrite(target);
}

function checkFormatUsage(format: Format, paths: string[], options: CodingOptions): void {
  if (format === "hfp") return;
  if ((options.level ?? 1) > 1 || options.layout !== undefined)
    throw new UsageError(`the ${format} format has no levels or layouts`);
  const printed = (paths.length === 0 ? [STANDARD_STREAM] : paths).filter(
    (path) => chosenTarget(path, options) === STANDARD_STREAM,
  );
  if (format === "huffh" && printed.length > 0)
    throw new UsageError("the huffh format is two files; name them with -o NAME");
  if (printed.length > 1 || (printed.length > 0 && options.recursive))
    throw new UsageError(`${format} files cannot be joined, so -c takes one input`);
}
