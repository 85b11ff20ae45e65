import { NARROW, WIDE } from "../../reference/sections.js";
import type { Random } from "../random.js";
import { type Code, writeCodeTable } from "../writer/codes.js";
import type { Bytes, Piece } from "../writer/pieces.js";
import {
  HUFFMAN,
  RUN,
  SAME_TABLE,
  SAME_TREE,
  STORED,
  sectionHeader,
  WAVELET,
  writeStreams,
} from "../writer/sections.js";
import { writeChunks } from "../writer/wavelet.js";
import { randomCode } from "./codes.js";

/** Cuts the content anywhere, and gives each part any kind of section that can hold it. */
export function randomSectionList(random: Random, content: Bytes, scale = NARROW) {
  const pieces: Piece[] = [];
  let code: Code | undefined;
  let isWavelet = false;
  for (let at = 0; at < content.length; ) {
    const room = Math.min(content.length - at, 131_072);
    const size = random.oneIn(3) ? random.pick([random.scaled(room), room + 1 - random.scaled(room)]) : room;
    const statedSize = size === room && !random.oneIn(4) ? 0 : size;
    const header = (kind: number) => sectionHeader(kind, statedSize, scale);
    const part = content.slice(at, at + size);
    if (part.every((byte) => byte === part[0]) && !random.oneIn(4)) {
      pieces.push(header(RUN), [part[0]]);
    } else if (random.oneIn(size < 32 ? 2 : 8)) {
      pieces.push(header(STORED), part);
    } else {
      if (code !== undefined && !random.oneIn(3)) pieces.push(header(isWavelet ? SAME_TREE : SAME_TABLE));
      else {
        isWavelet = scale === WIDE && !random.oneIn(4);
        code = randomCode(random, content.slice(at), 2, isWavelet ? 16 : 11);
        const table = writeCodeTable(code, random.oneIn(8) ? random.between(8, 64) : 256);
        pieces.push(header(isWavelet ? WAVELET : HUFFMAN), table);
      }
      pieces.push(...(isWavelet ? writeChunks(part, code) : [writeStreams(part, code)]));
    }
    at += size;
  }
  return pieces;
}
