import { ZIP_FORMAT } from "#core/zip/facts.js";
import { archiveFormat } from "../archive-format.js";
import type { Format } from "../format.js";

export const zip: Format = {
  ...archiveFormat(ZIP_FORMAT, async () => (await import("./archive.js")).zipArchive),
  loadJobRunner: async () => (await import("./jobs.js")).runJob,
};
