import { existsSync, statfsSync } from "node:fs";
import { dirname } from "node:path";
import { systemPath } from "../../disk/paths.js";
import { HuffpackError } from "../../errors.js";
import { probe } from "../../host.js";

/** Throws unless the disk of a folder, which need not be there yet, has room. `limitName` is the way round that. */
export function checkFreeSpace(folder: string, neededBytes: number, limitName: string): void {
  let path = folder;
  while (!existsSync(systemPath(path)) && dirname(path) !== path) path = dirname(path);
  const disk = probe(() => statfsSync(systemPath(path)));
  // A drive that does not know its size, as many over a network, states none.
  if (disk === undefined || disk.blocks === 0) return;
  const freeBytes = disk.bavail * disk.bsize;
  if (neededBytes <= freeBytes) return;
  throw new HuffpackError(
    "OUTPUT_TOO_LARGE",
    `the archive states ${neededBytes} bytes, but the disk has only ${freeBytes} bytes of free space; give ${limitName} to try anyway`,
    { reason: "NO_FREE_SPACE" },
  );
}
