import { readShape } from "./arrays.js";
import { ByteReader } from "./readers.js";
import { readRepeats } from "./repeats.js";
import { NARROW, readSectionList, WIDE } from "./sections.js";
import { treeOf } from "./wavelet.js";

const BLOCK_NAMES = ["plain", "planes", "repeats", "wide plain", "array", "wide repeats"];
const SECTION_NAMES = ["stored", "run", "Huffman", "same-table", "wavelet", "same-tree"];

/** Names the parts of the format that a valid file uses. */
export function featuresOf(bytes: Uint8Array) {
  const features = new Set<string>();
  const file = new ByteReader(bytes);
  noteFrame(file, features);
  while (file.left > 0 && bytes[file.position] !== 0) noteFrame(file, features.add("several frames"));
  if (file.left > 0) features.add("padding");
  return features;
}

function noteFrame(file: ByteReader, features: Set<string>) {
  const flags = file.take(6)[5];
  features.add(flags === 1 ? "checksums" : "no checksums");
  let blockCount = 0;
  for (let tag = file.byte(); tag !== 255; tag = file.byte(), blockCount++) {
    const [, size, payloadLength] = [file.varint(), file.varint(), file.varint()];
    file.byte();
    features.add(`${BLOCK_NAMES[tag - 1]} block`);
    if (size === 4_194_304) features.add("largest block");
    const notePayload = [noteList, notePlanes, noteBatches, noteList, noteArray, noteBatches][tag - 1];
    notePayload(new ByteReader(file.take(payloadLength)), size, features, tag <= 3 ? NARROW : WIDE);
    file.take(4 * flags);
  }
  file.varint();
  if (blockCount !== 1) features.add(blockCount === 0 ? "no blocks" : "several blocks");
}

function noteList(payload: ByteReader, count: number, features: Set<string>, scale = NARROW) {
  return readSectionList(payload, count, scale, ({ kind, size, fillsRoom, table }) => {
    const name = `${SECTION_NAMES[kind]} section`;
    features.add(fillsRoom ? "section that fills its room" : "section with a size");
    if (kind < 2) features.add(scale === WIDE ? `wide ${name}` : name);
    else if (kind < 4) features.add(`${name} of ${size < 1024 ? "one stream" : "four streams"}`);
    else features.add(`${name} of ${size <= 16_384 ? "one chunk" : "several chunks"}`);
    if (scale === WIDE && (kind === 2 || kind === 3)) features.add(`wide ${name}`);
    if (kind !== 2 && kind !== 4) return;
    table.forEach((values, length) => {
      if (values.length > 0) features.add(`${kind === 4 ? "wavelet " : ""}code length ${length}`);
    });
    if (kind === 2) return;
    for (const [path, group] of treeOf(table)) {
      features.add(`group of ${group.length}`);
      if (path === "") features.add("tree without forks");
    }
  });
}

function noteArray(payload: ByteReader, size: number, features: Set<string>) {
  const { width, channels, order, isBigEndian, rotation, lead, base, reduced, count, tail } = readShape(payload, size);
  features.add(`array of width ${width}`).add(`channel count ${channels}`).add(`order ${order}`);
  features.add(`rotation ${rotation}`).add(isBigEndian ? "big-endian" : "little-endian");
  if (reduced !== 0) features.add(`channels reduced by channel ${base}`);
  if (lead > 0) features.add("array with a lead");
  if (tail > 0) features.add("array with a tail");
  if (count === 0) features.add("array without records");
  payload.take(lead + tail);
  for (let plane = 0; plane < width * channels; plane++) {
    const hasBatches = payload.byte() === 1;
    features.add(hasBatches ? "plane of batches" : "plane of sections");
    if (hasBatches) {
      const start = payload.position;
      readRepeats(payload, count, WIDE);
      noteBatches(new ByteReader(payload.bytes.subarray(start, payload.position)), count, features, WIDE);
    } else noteList(payload, count, features, WIDE);
  }
}

function notePlanes(payload: ByteReader, size: number, features: Set<string>) {
  const shape = payload.byte();
  const width = 2 ** (shape & 3);
  const lead = shape >> 4;
  const tail = (size - lead) % width;
  features.add(`width ${width} with transform ${(shape >> 2) & 3}`);
  if (lead > 0) features.add("lead");
  if (tail > 0) features.add("tail");
  payload.take(lead + tail);
  for (let plane = 0; plane < width; plane++) noteList(payload, (size - lead - tail) / width, features);
}

function noteBatches(payload: ByteReader, _size: number, features: Set<string>, scale: number) {
  while (payload.left > 0) {
    if (payload.position > 0) features.add("several batches");
    const [sequences, literals, extraBytes, offsetBytes] = Array.from({ length: 4 }, () => payload.varint());
    const [, tokens, extraLengths, offsetCodes] = [literals, sequences, extraBytes, sequences].map((count) =>
      noteList(payload, count, features, scale),
    );
    payload.take(offsetBytes);
    if (sequences === 0) features.add("batch without sequences");
    if (sequences === 65_536) features.add("largest batch");
    for (const code of offsetCodes) features.add(["last distance", "older distance"][code] ?? "new distance");
    const extras = new ByteReader(extraLengths);
    const noteExtra = (name: string) => {
      const isLong = extras.byte() === 255;
      if (isLong) extras.take(3);
      features.add(`${isLong ? "long" : "extra"} ${name} length`);
    };
    for (const token of tokens) {
      if ((token & 7) === 7) noteExtra("literal");
      if (token >> 3 === 31) noteExtra("match");
    }
  }
}
