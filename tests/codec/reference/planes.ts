import type { ByteReader } from "./readers.js";
import { must } from "./refusal.js";
import { readSectionList } from "./sections.js";

export function readPlanes(payload: ByteReader, size: number) {
  const shape = payload.byte();
  const width = 2 ** (shape & 3);
  const transform = (shape >> 2) & 3;
  const lead = shape >> 4;
  must(width > 1, "the width is 2, 4 or 8");
  must(width < 8 || transform < 2, "a width of 8 has transform 0 or 1");
  must(lead < width && lead <= size, "the lead is less than the width and at most the size");
  const count = Math.floor((size - lead) / width);
  const tail = size - lead - count * width;

  const block = new Uint8Array(size);
  block.set(payload.take(lead));
  block.set(payload.take(tail), size - tail);
  for (let plane = 0; plane < width; plane++) {
    const list = readSectionList(payload, count);
    for (let i = 0; i < count; i++) block[lead + i * width + plane] = list[i];
  }
  const elements = block.subarray(lead, size - tail);
  if (transform === 1) rotateRight(elements, width);
  if (transform >= 2) addDifferences(elements, width, transform - 1);
  return block;
}

function rotateRight(elements: Uint8Array, width: number) {
  for (let start = 0; start < elements.length; start += width) {
    const lowest = elements[start];
    for (let p = 0; p < width; p++) {
      const above = p + 1 < width ? elements[start + p + 1] : lowest;
      elements[start + p] = (elements[start + p] >> 1) | ((above & 1) << 7);
    }
  }
}

function addDifferences(elements: Uint8Array, width: number, elementsBack: number) {
  const numberAt = (start: number) => {
    let value = 0;
    if (start >= 0) for (let p = width - 1; p >= 0; p--) value = 256 * value + elements[start + p];
    return value;
  };
  for (let start = 0; start < elements.length; start += width) {
    const v = numberAt(start);
    const element = numberAt(start - elementsBack * width) + (v % 2 === 0 ? v / 2 : -(v + 1) / 2);
    for (let p = 0; p < width; p++) elements[start + p] = element >> (8 * p);
  }
}
