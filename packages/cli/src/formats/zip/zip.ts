import { ZIP_FORMAT } from "#core/zip/facts.js";
import { archiveFormat } from "../archive-format.js";
import type { Format } from "../format.js";

export const zip: Format = {
  ...archiveFormat(ZIP_FORMAT, async () => (await import("./archive.js")).zipArchive),
  flags: [{ syntax: "--encrypt", key: "encrypt", help: "encrypt the files with AES-256 and a password" }],
  loadJobRunner: async () => (await import("./jobs.js")).runJob,
};
