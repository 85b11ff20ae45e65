import type { FileHandleLike } from "#core/arguments/range-source.js";
import { probe } from "#core/host.js";
import { ArchivePlan } from "#core/zip/api/new-entries.js";
import { readSettings } from "#core/zip/api/read-options.js";
import { streamedSteps } from "#core/zip/api/zip-stream.js";
import { type ChosenEntry, chooseEntries } from "#core/zip/disk/chosen-entries.js";
import { ZIP_RULES } from "#core/zip/disk/from-disk.js";
import { withAllMethods } from "#core/zip/disk/methods.js";
import type { ZipPassword } from "#core/zip/format/encryption.js";
import { ENCODING } from "#core/zip/format/methods.js";
import { runZipJob, zipInJobs } from "#wasm/pool/zip-jobs.js";
import { backendNamed, readOptionsOf } from "../../coding/backends.js";
import type { ReadingOptions } from "../../coding/options.js";
import type { Input } from "../../files/input.js";
import { PositionedReader } from "../../files/positioned-reader.js";
import { spool } from "../../files/spool.js";
import { onThreads, type ThreadedWork } from "../../threads/on-threads.js";
import { THREADS_FOR_MATCH_SEARCH } from "../../threads/thread-count.js";
import type { Archive } from "../format.js";
import { withHelper } from "./helper.js";

/** The size of a tree is not known beforehand, so workers start once the main thread has done this much alone. */
const SOLO_BYTES = 2 << 20;

/** Only the directory of some 50,000 entries or more takes a read of this size. */
const LARGE_DIRECTORY_BYTES = 4 << 20;

/** V8 lets its heap grow to four times what is in use. For 200,000 entries, this takes 28% less memory in all. */
function keepHeapSmall(): void {
  probe(() => (require("node:v8") as typeof import("node:v8")).setFlagsFromString("--heap-growing-percent=20"));
}

function sourceOf(file: Input): FileHandleLike {
  const reader = new PositionedReader(file);
  return {
    stat: async () => file.stats,
    read(buffer, offset, length, position): Promise<{ bytesRead: number }> {
      if (length >= LARGE_DIRECTORY_BYTES) keepHeapSmall();
      return reader.read(buffer, offset, length, position);
    },
  };
}

/** Most runs need neither the ciphers nor the terminal's library. */
async function passwordFor({ passwordFile }: ReadingOptions, isNew: boolean): Promise<ZipPassword> {
  const [{ zipPassword }, { passwordOfRun }] = await Promise.all([
    import("#core/zip/disk/password.js"),
    import("../../terminal/password.js"),
  ]);
  return zipPassword(await passwordOfRun(passwordFile, isNew));
}

export const zipArchive: Archive<ChosenEntry> = {
  ...ZIP_RULES,
  checksumName: "CRC-32",
  usualEncoding: "code page 437",
  withHelper,

  async write(entries, output, options) {
    const password = options.encrypt ? await passwordFor(options, true) : undefined;
    const settings = { backend: backendNamed(options.backend), level: options.level };
    const work: ThreadedWork = {
      format: "zip",
      runner: runZipJob,
      usesWasm: ENCODING.usesWasm(settings),
      defaultThreads: THREADS_FOR_MATCH_SEARCH,
      jobBytes: ENCODING.sliceBytes,
      soloBytes: options.threads ? ENCODING.sliceBytes : SOLO_BYTES,
      submitAll: (queue) => zipInJobs(streamedSteps(new ArchivePlan(settings, password), entries), queue, settings),
    };
    return onThreads(work, output, options);
  },

  /** The directory is at the end, so a pipe is first copied to a file. */
  async read(input, options, { isWanted, isListing }, use) {
    const file = input.isNamedFile ? input : await spool(input);
    try {
      const asked = readSettings({ ...readOptionsOf(options), encoding: options.encoding }, Infinity);
      const settings = withAllMethods(asked, options.maxWindow);
      const askPassword = (): Promise<ZipPassword> => passwordFor(options, false);
      const result = await use(await chooseEntries(sourceOf(file), settings, isWanted, { isListing, askPassword }));
      input.position = file.stats.size;
      return result;
    } finally {
      if (file !== input) file.close();
    }
  },
};
