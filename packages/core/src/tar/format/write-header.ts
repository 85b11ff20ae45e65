// Writes ustar, with a pax extension only for what that cannot hold. No owner is stored.
import { decodeUtf8 } from "../../arguments/text.js";
import { probe } from "../../host.js";
import {
  BLOCK_BYTES,
  type ByteString,
  bytesOfString,
  CHECKSUM,
  checksumOf,
  DEVICE_MAJOR,
  DEVICE_MINOR,
  DIGIT_ZERO,
  GROUP,
  type Header,
  isAscii,
  KINDS,
  MAGIC,
  MODE,
  MTIME,
  NAME,
  OWNER,
  PREFIX,
  paddingOf,
  putBytes,
  RECORD_BYTES,
  SIZE,
  TARGET,
  TYPE,
  USTAR,
} from "./records.js";

const NAME_BYTES = MODE - NAME;
/** A size or a time has 11 digits. */
const MAX_NUMBER = 8 ** 11 - 1;
/** A name that fits a header, perhaps cut at a slash. */
const FITTING_NAME = /^(?:(.{1,155})\/)??(.{1,100})$/s;

/** It fills its field, but for the last byte. */
function putOctal(block: Uint8Array, value: number, start: number, end: number): void {
  for (let at = end - 2, rest = value; at >= start; at--, rest = Math.floor(rest / 8))
    block[at] = DIGIT_ZERO + (rest % 8);
}

/** A line of a pax header starts with its own length, whose digits count too. */
function lineOf(key: string, value: ByteString | number): ByteString {
  const rest = ` ${key}=${value}\n`;
  return rest.length + `${rest.length + `${rest.length}`.length}`.length + rest;
}

/** Gives the blocks that stand before an entry's data. */
export function writeHeader({ name, target, kind, size, mode, mtime }: Header): Uint8Array[] {
  const seconds = Math.floor(mtime.getTime() / 1000);
  const [fitsSize, fitsTime] = [size <= MAX_NUMBER, seconds >= 0 && seconds <= MAX_NUMBER];
  const [fitting, prefix = "", lastPart = name.slice(0, NAME_BYTES)] = FITTING_NAME.exec(name) ?? [];
  // Other bytes than ASCII in a header would be read in the reader's own code page.
  const [isPlainName, isPlainTarget] = [isAscii(name), isAscii(target)];
  const isText = (isPlainName && isPlainTarget) || probe(() => decodeUtf8(bytesOfString(`${name}/${target}`)));
  const lines =
    (isText ? "" : lineOf("hdrcharset", "BINARY")) +
    (fitting && isPlainName ? "" : lineOf("path", name)) +
    (target.length <= NAME_BYTES && isPlainTarget ? "" : lineOf("linkpath", target)) +
    (fitsSize ? "" : lineOf("size", size)) +
    (fitsTime ? "" : lineOf("mtime", seconds));

  function finished(block: Uint8Array, type: string, statedSize: number): Uint8Array {
    putOctal(block, mode, MODE, OWNER);
    putOctal(block, 0, OWNER, GROUP);
    putOctal(block, 0, GROUP, SIZE);
    putOctal(block, statedSize, SIZE, MTIME);
    putOctal(block, fitsTime ? seconds : 0, MTIME, CHECKSUM);
    putOctal(block, 0, DEVICE_MAJOR, DEVICE_MINOR);
    putOctal(block, 0, DEVICE_MINOR, PREFIX);
    // The checksum ends in a zero byte and a space.
    putBytes(block, ` ${type}`, TYPE - 1);
    putBytes(block, `${USTAR}\x0000`, MAGIC);
    putOctal(block, checksumOf(block), CHECKSUM, TYPE - 1);
    return block;
  }
  const own = putBytes(putBytes(new Uint8Array(BLOCK_BYTES), lastPart), prefix, PREFIX);
  finished(putBytes(own, target.slice(0, NAME_BYTES), TARGET), `${KINDS.indexOf(kind)}`, fitsSize ? size : 0);
  if (lines === "") return [own];
  const extension = putBytes(new Uint8Array(BLOCK_BYTES + lines.length + paddingOf(lines.length)), lines, BLOCK_BYTES);
  return [finished(putBytes(extension, "PaxHeader"), "x", lines.length), own];
}

/** What ends an archive of this size. GNU's `tar --delete` damages one whose last record is not full. */
export function endAfter(size: number): Uint8Array {
  return new Uint8Array(RECORD_BYTES * Math.ceil((size + 2 * BLOCK_BYTES) / RECORD_BYTES) - size);
}
