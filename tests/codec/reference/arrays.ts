import type { ByteReader } from "./readers.js";
import { must } from "./refusal.js";
import { readRepeats } from "./repeats.js";
import { readSectionList, WIDE } from "./sections.js";

export function readShape(payload: ByteReader, size: number) {
  const [first, second, lead, base, reduced] = payload.take(5);
  const [width, channels] = [first & 15, first >> 4];
  const [order, isBigEndian, rotation] = [second & 3, (second & 4) !== 0, second >> 4];
  must([1, 2, 3, 4, 8].includes(width), "the width is 1, 2, 3, 4 or 8");
  must(channels >= 1 && channels <= 4, "there are 1 to 4 channels");
  must(order <= 2, "the order is at most 2");
  must((second & 8) === 0, "bit 3 is clear");
  must(rotation <= 8, "the rotation is at most 8");
  must(lead < width * channels && lead <= size, "the lead is less than a record and at most the size");
  must(base < channels, "the base channel exists");
  must(reduced >> channels === 0, "the reduced channels exist");
  must(((reduced >> base) & 1) === 0, "the base channel is not reduced");
  const count = Math.floor((size - lead) / (width * channels));
  const tail = size - lead - count * width * channels;
  return { width, channels, order, isBigEndian, rotation, lead, base, reduced, count, tail };
}

export function readArray(payload: ByteReader, size: number) {
  const { width, channels, order, isBigEndian, rotation, lead, base, reduced, count, tail } = readShape(payload, size);
  const block = new Uint8Array(size);
  block.set(payload.take(lead));
  block.set(payload.take(tail), size - tail);

  // Each channel stays a list of planes, and the arithmetic is done a byte at a time, as on paper.
  const values = Array.from({ length: channels }, () => Array.from({ length: width }, () => readPlane(payload, count)));
  for (const planes of values) {
    for (let i = 0; i < count; i++) {
      for (let turn = 0; turn < rotation; turn++) rotateRight(planes, i);
      if (order > 0 && planes[width - 1][i] >= 128) {
        for (let p = 0; p < width; p++) planes[p][i] ^= p < width - 1 ? 255 : 127;
      }
    }
    for (let pass = 0; pass < order; pass++) for (let i = 1; i < count; i++) add(planes, i, planes, i - 1);
  }
  for (const [channel, planes] of values.entries()) {
    for (let i = 0; i < count; i++) {
      if ((reduced >> channel) & 1) add(planes, i, values[base], i);
      const start = lead + (i * channels + channel) * width;
      for (let p = 0; p < width; p++) block[start + (isBigEndian ? width - 1 - p : p)] = planes[p][i];
    }
  }
  return block;
}

function readPlane(payload: ByteReader, count: number) {
  const kind = payload.byte();
  must(kind <= 1, "a plane's kind is 0 or 1");
  return (kind === 0 ? readSectionList : readRepeats)(payload, count, WIDE);
}

function rotateRight(planes: Uint8Array[], i: number) {
  const lowest = planes[0][i];
  for (let p = 0; p < planes.length; p++) {
    const above = p + 1 < planes.length ? planes[p + 1][i] : lowest;
    planes[p][i] = (planes[p][i] >> 1) | ((above & 1) << 7);
  }
}

/** Adds value `j` of `other` to value `i` of `planes`. */
function add(planes: Uint8Array[], i: number, other: Uint8Array[], j: number) {
  for (let p = 0, carry = 0; p < planes.length; p++) {
    const sum = planes[p][i] + other[p][j] + carry;
    planes[p][i] = sum;
    carry = sum >> 8;
  }
}
