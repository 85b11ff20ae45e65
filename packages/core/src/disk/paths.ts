// On most systems a file's name is any bytes, but Node reads it as UTF-8 and replaces whatever is not. To lose
// nothing, a path here is a string in which each such byte, 0x80 to 0xff, stands as the lone surrogate U+DC80 to
// U+DCFF, which no valid UTF-8 gives. Every path passes through `systemPath` on its way to node:fs.
import { Buffer, isUtf8 } from "node:buffer";
import { realpathSync } from "node:fs";
import { probe } from "../host.js";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const UTF8_SEQUENCE_LENGTHS = [1, 2, 3, 4];

export function pathFromBytes(view: Uint8Array): string {
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.length);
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

export function isText(path: string): boolean {
  return !ESCAPED_BYTE.test(path);
}

export function systemPath(path: string): string | Buffer {
  if (isText(path)) return path;
  // Text and escaped bytes take turns.
  return Buffer.concat(
    path
      .split(ESCAPED_BYTE)
      .map((piece, index) => (index % 2 === 0 ? Buffer.from(piece) : Buffer.of(piece.charCodeAt(0) - ESCAPE_BASE))),
  );
}

/**
 * The system's own call comes first, because Node's cancels "link/.." before it follows the link, and so finds another
 * file. But on Windows it fails on RAM disks and some other drives.
 */
export function realPath(path: string): string {
  const given = systemPath(path);
  return pathFromBytes(probe(() => realpathSync.native(given, "buffer")) ?? realpathSync(given, "buffer"));
}
