// Keeps an extraction within the user's limit or, if there is none, the disk's free space.
import { existsSync, statfsSync } from "node:fs";
import { dirname } from "node:path";
import { checkOutputLimit } from "../../arguments/options.js";
import { systemPath } from "../../disk/paths.js";
import { HuffpackError } from "../../errors.js";
import { probe } from "../../host.js";

export interface RoomRules {
  /** It is negative if the user has given none. */
  readonly maxOutputBytes: number;
  /** What the user calls that. */
  readonly limitName: string;
}

/** Counts more files, and throws if they do not fit. Holes count towards a limit, but take no space. */
export type TakeRoom = (size: number, solidBytes?: number) => void;

function freeBytesOf(folder: string): number {
  let path = folder;
  while (!existsSync(systemPath(path)) && dirname(path) !== path) path = dirname(path);
  const disk = probe(() => statfsSync(systemPath(path)));
  // A drive that does not know its size, as many over a network, states none.
  return disk === undefined || disk.blocks === 0 ? Infinity : disk.bavail * disk.bsize;
}

/** The folder need not be there yet. */
export function roomIn(folder: string, { maxOutputBytes, limitName }: RoomRules): TakeRoom {
  const freeBytes = maxOutputBytes < 0 ? freeBytesOf(folder) : undefined;
  let takenBytes = 0;
  return (size, solidBytes = size) => {
    takenBytes += freeBytes === undefined ? size : solidBytes;
    if (freeBytes === undefined) return checkOutputLimit(takenBytes, maxOutputBytes);
    if (takenBytes <= freeBytes) return;
    throw new HuffpackError(
      "OUTPUT_TOO_LARGE",
      `the archive states ${takenBytes} bytes, but the disk has only ${freeBytes} bytes of free space; give ${limitName} to try anyway`,
      { reason: "NO_FREE_SPACE" },
    );
  };
}
