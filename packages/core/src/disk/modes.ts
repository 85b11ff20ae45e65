// The permissions of a file that is made from others.

const READ = 0o444;
const READ_AND_WRITE = 0o666;
const OWNER_ONLY = 0o600;

/** The owner's rights, and for the group and all others those that both had. It suits a file that has another group. */
export function forAnotherGroup(mode: number): number {
  const common = mode & (mode >> 3) & 0o7;
  return (mode & ~0o077) | (common << 3) | common;
}

interface Source {
  readonly mode: number | bigint;
  readonly gid: number | bigint;
  isDirectory(): boolean;
}

/** The widest mode with which an archive in the group `gid` shows nobody what one of its sources hides from them. */
export function widestModeFor(sources: readonly Source[], gid: number): number {
  return sources.reduce((widest, source) => {
    const mode = Number(source.gid) === gid ? Number(source.mode) : forAnotherGroup(Number(source.mode));
    // To read what a folder holds takes the rights both to list it and to enter it.
    const readers = mode & (source.isDirectory() ? mode << 2 : mode) & READ;
    return widest & (OWNER_ONLY | readers | (mode & (readers >> 1)));
  }, READ_AND_WRITE);
}
