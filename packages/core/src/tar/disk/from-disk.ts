// Writes the entries that a walk finds, for the library and the command.
import { Buffer } from "node:buffer";
import type { FormatRules, ReadEntry } from "../../archive/disk/walk.js";
import { startsWithDrive } from "../../archive/new-entries.js";
import { systemPath } from "../../disk/paths.js";
import type { Pieces } from "../../streams/pieces.js";
import { type TarOptions, tarPlan } from "../api/new-entries.js";
import { tarChunks } from "../api/tar-stream.js";

export const TAR_RULES: FormatRules = {
  keepsHardLinks: true,
  faultOfName: (name) => (startsWithDrive(name) ? "is the name of a drive, which tar readers drop" : undefined),
};

/** Checks the options at once. */
export function chunksFromDisk(options: TarOptions): (entries: Iterable<ReadEntry>) => Pieces {
  const plan = tarPlan(options, (name) => Buffer.from(systemPath(name)));
  return (entries) => tarChunks(plan, entries);
}
