import { type BigIntStats, fchmodSync, fchownSync, fstatSync, futimesSync } from "node:fs";
import { forAnotherGroup } from "#core/disk/modes.js";
import { errorCode, reasonOf } from "./file-error.js";

const SET_USER_ID = 0o4000;
const SET_GROUP_ID = 0o2000;
const READ_AND_WRITE_FOR_ALL = 0o666;

/**
 * Gives an open file the owner, mode and times of `source`, or with no source the mode of any new file. The data is
 * worth more than these, so a refusal does not throw: the result says what was refused, if anything.
 */
export function copyMetadata(source: BigIntStats | undefined, descriptor: number): string | undefined {
  const refused = new Set<string>();
  let reason = "";
  function trySetting(what: string, operation: () => void): void {
    try {
      operation();
    } catch (error) {
      // That only root may give a file away is no news.
      if (what === "owner" && errorCode(error) === "EPERM" && process.geteuid?.() !== 0) return;
      refused.add(what);
      reason = reasonOf(error);
    }
  }

  if (source === undefined) {
    trySetting("mode", () => fchmodSync(descriptor, READ_AND_WRITE_FOR_ALL & ~process.umask()));
  } else {
    // A user who cannot set the owner may still set the group.
    trySetting("owner", () => fchownSync(descriptor, -1, Number(source.gid)));
    trySetting("owner", () => fchownSync(descriptor, Number(source.uid), -1));
    trySetting("mode", () => fchmodSync(descriptor, safeMode(source, fstatSync(descriptor, { bigint: true }))));
    trySetting("times", () => futimesSync(descriptor, toSeconds(source.atimeNs), toSeconds(source.mtimeNs)));
  }
  return refused.size === 0 ? undefined : `written, but its ${[...refused].join(" and ")} could not be set: ${reason}`;
}

/** Rights that belong to an owner or group which could not be kept are not passed on to another. */
function safeMode(source: BigIntStats, output: BigIntStats): number {
  let mode = Number(source.mode) & 0o7777;
  if (output.uid !== source.uid) mode &= ~SET_USER_ID;
  if (output.gid === source.gid) return mode;
  // Anybody may have moved between the group and the others, so both get only what both had.
  return forAnotherGroup(mode & ~SET_GROUP_ID);
}

/**
 * Node takes a time as a floating-point number of seconds, and cuts it to whole microseconds. The nearest number may
 * lie just short of the microsecond that is meant, so this aims at its middle. It gives a string because Node takes
 * a negative number for "now".
 */
function toSeconds(nanoseconds: bigint): string {
  const microseconds = Number(nanoseconds / 1000n);
  const nudge = microseconds % 1e6 === 0 ? 0 : Math.sign(microseconds) / 2;
  return String((microseconds + nudge) / 1e6);
}
