import type { BinaryInput } from "#core/arguments/input.js";
import { chooseFiles } from "#core/zip/api/unzip.js";
import { planArchive, plannedSteps } from "#core/zip/api/zip.js";
import type { UnzipOptions, ZipFiles, ZipOptions } from "#core/zip.js";
import { type FormatCalls, snapshot } from "./calls.js";
import type { SignalOption } from "./create-pool.js";
import { Result } from "./result.js";
import { unzipInJobs } from "./unzip-jobs.js";
import { zipInJobs } from "./zip-jobs.js";

type Contents = Map<string, Uint8Array<ArrayBuffer>>;

export function zipMethods(calls: FormatCalls): {
  zip(files: ZipFiles, options?: ZipOptions & SignalOption): Promise<Uint8Array<ArrayBuffer>>;
  unzip(input: BinaryInput, options?: UnzipOptions & SignalOption): Promise<Contents>;
} {
  return {
    async zip(files, options = {}) {
      const settings = snapshot(options);
      const steps = plannedSteps(...planArchive(files, settings));
      return calls.promise(new Result(undefined), settings.signal, (queue) => zipInJobs(steps, queue, settings));
    },
    async unzip(input, options = {}) {
      const settings = snapshot(options);
      const [files] = chooseFiles(input, settings);
      const contents: Contents = new Map();
      await calls.promise(new Result(undefined), settings.signal, (queue) =>
        unzipInJobs(files, contents, queue, settings),
      );
      return contents;
    },
  };
}
