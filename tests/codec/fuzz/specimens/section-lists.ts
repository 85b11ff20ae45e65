import type { Random } from "../random.js";
import { type Code, writeCodeTable } from "../writer/codes.js";
import type { Bytes, Piece } from "../writer/pieces.js";
import { HUFFMAN, RUN, SAME_TABLE, STORED, sectionHeader, writeStreams } from "../writer/sections.js";
import { randomCode } from "./codes.js";

/** Cuts the content anywhere, and gives each part any kind of section that can hold it. */
export function randomSectionList(random: Random, content: Bytes) {
  const pieces: Piece[] = [];
  let code: Code | undefined;
  for (let at = 0; at < content.length; ) {
    const room = Math.min(content.length - at, 131_072);
    const size = random.oneIn(3) ? random.pick([random.scaled(room), room + 1 - random.scaled(room)]) : room;
    const statedSize = size === room && !random.oneIn(4) ? 0 : size;
    const part = content.slice(at, at + size);
    if (part.every((byte) => byte === part[0]) && !random.oneIn(4)) {
      pieces.push(sectionHeader(RUN, statedSize), [part[0]]);
    } else if (random.oneIn(size < 32 ? 2 : 8)) {
      pieces.push(sectionHeader(STORED, statedSize), part);
    } else if (code !== undefined && !random.oneIn(3)) {
      pieces.push(sectionHeader(SAME_TABLE, statedSize), writeStreams(part, code));
    } else {
      code = randomCode(random, content.slice(at));
      const table = writeCodeTable(code, random.oneIn(8) ? random.between(8, 64) : 256);
      pieces.push(sectionHeader(HUFFMAN, statedSize), table, writeStreams(part, code));
    }
    at += size;
  }
  return pieces;
}
