// A path here keeps every byte of a name, in the form that core's paths.ts describes.
import { readdirSync } from "node:fs";
import { sep } from "node:path";
import { pathFromBytes, realPath, systemPath } from "#core/disk/paths.js";

export { pathFromBytes, realPath, systemPath };

export function namesIn(folder: string): string[] {
  return readdirSync(systemPath(folder), "buffer").map(pathFromBytes).sort();
}

/** What follows the host's last separator. On Windows a colon is one too: it ends a drive's name or starts a stream's. */
export function lastPartOf(path: string): string {
  return path.replace(process.platform === "win32" ? /^.*[/\\:]/s : /^.*\//s, "");
}

/** Whether the last part of a path can be a file's name. Windows drops dots and spaces from the end of one. */
export function isFileName(part: string): boolean {
  return !(process.platform === "win32" ? /^[. ]*$/ : /^\.{0,2}$/).test(part);
}

/** Unlike `path.join`, this does not cancel "link/..", which would name another folder. */
export function pathIn(folder: string, name: string): string {
  return lastPartOf(folder) === "" ? folder + name : folder + sep + name;
}

/** The path by which Node reaches the device that Windows means by a name such as NUL. Else it would make a file. */
export function windowsDevice(path: string): string | undefined {
  if (process.platform !== "win32") return undefined;
  if (/^\\\\\.\\pipe\\/i.test(path)) return path;
  const name = /(?:^|[\\/])(NUL|CON|PRN|AUX|COM[1-9]|LPT[1-9]):?$/i.exec(path)?.[1];
  return name && `\\\\.\\${name.toLowerCase()}`;
}
