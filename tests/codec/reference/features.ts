import { readCodeTable } from "./code-table.js";
import { ByteReader } from "./readers.js";
import { readSectionList } from "./sections.js";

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
    features.add(`${["plain", "planes", "repeats"][tag - 1]} block`);
    if (size === 4_194_304) features.add("largest block");
    [noteList, notePlanes, noteBatches][tag - 1](new ByteReader(file.take(payloadLength)), size, features);
    file.take(4 * flags);
  }
  file.varint();
  if (blockCount !== 1) features.add(blockCount === 0 ? "no blocks" : "several blocks");
}

function noteList(payload: ByteReader, count: number, features: Set<string>) {
  const list = readSectionList(new ByteReader(payload.bytes.subarray(payload.position)), count);
  for (let left = count; left > 0; ) {
    const header = payload.varint();
    const kind = header % 4;
    const size = header >> 2 || Math.min(left, 131_072);
    const streamCount = size < 1024 ? 1 : 4;
    const name = `${["stored", "run", "Huffman", "same-table"][kind]} section`;
    features.add(header < 4 ? "section that fills its room" : "section with a size");
    features.add(kind < 2 ? name : `${name} of ${streamCount === 1 ? "one stream" : "four streams"}`);
    if (kind === 2) {
      readCodeTable(payload).forEach((values, length) => {
        if (values.length > 0) features.add(`code length ${length}`);
      });
    }
    if (kind < 2) payload.take(kind === 0 ? size : 1);
    else for (const length of Array.from({ length: streamCount }, () => payload.number(2))) payload.take(length);
    left -= size;
  }
  return list;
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

function noteBatches(payload: ByteReader, _size: number, features: Set<string>) {
  while (payload.left > 0) {
    if (payload.position > 0) features.add("several batches");
    const [sequences, literals, extraBytes, offsetBytes] = Array.from({ length: 4 }, () => payload.varint());
    const [, tokens, extraLengths, offsetCodes] = [literals, sequences, extraBytes, sequences].map((count) =>
      noteList(payload, count, features),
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
