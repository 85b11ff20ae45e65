// On most systems a file's name is any bytes, but Node reads it as UTF-8 and replaces whatever is not. To lose
// nothing, a path here is a string in which each such byte, 0x80 to 0xff, stands as the lone surrogate U+DC80 to
// U+DCFF, which no valid UTF-8 gives. Every path passes through `systemPath` on its way to node:fs.
import { isUtf8 } from "node:buffer";
import { readdirSync, realpathSync } from "node:fs";
import { sep } from "node:path";
import { fileError } from "./file-error.js";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const UTF8_SEQUENCE_LENGTHS = [1, 2, 3, 4];

export function pathFromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let path = "";
  for (let at = 0; at < bytes.length; ) {
    const length = UTF8_SEQUENCE_LENGTHS.find((length) => isUtf8(bytes.subarray(at, at + length)));
    path +=
      length === undefined ? String.fromCharCode(ESCAPE_BASE + bytes[at]) : bytes.toString("utf8", at, at + length);
    at += length ?? 1;
  }
  return path;
}

export function systemPath(path: string): string | Buffer {
  const pieces = path.split(ESCAPED_BYTE);
  if (pieces.length === 1) return path;
  // Text and escaped bytes take turns.
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - ESCAPE_BASE))),
  );
}

/** For a path that goes to the library, which takes only text. */
export function checkUtf8(path: string): void {
  if (ESCAPED_BYTE.test(path)) throw fileError(path, "the name is not valid UTF-8, which zip needs");
}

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

export function realPath(path: string): string {
  // The other `realpathSync` cancels "link/.." before it follows the link, and so finds another file.
  return pathFromBytes(realpathSync.native(systemPath(path), "buffer"));
}

/** The path by which Node reaches the device that Windows means by a name such as NUL. Else it would make a file. */
export function windowsDevice(path: string): string | undefined {
  if (process.platform !== "win32") return undefined;
  if (/^\\\\\.\\pipe\\/i.test(path)) return path;
  const name = /(?:^|[\\/])(NUL|CON|PRN|AUX|COM[1-9]|LPT[1-9]):?$/i.exec(path)?.[1];
  return name && `\\\\.\\${name.toLowerCase()}`;
}
