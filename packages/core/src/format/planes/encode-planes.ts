import { STAGING } from "../../backend/addresses.js";
import type { Backend } from "../../backend/backend.js";
import { encodeSections } from "../section/encode-sections.js";
import { type PlaneShape, shapeToByte } from "./plane-shape.js";

/** Writes the payload of a planes block, and returns where it ends. */
export function encodePlanes(backend: Backend, at: number, size: number, shape: PlaneShape, payload: number): number {
  const { bytes } = backend.workspace;
  const { width, transform, lead } = shape;
  const tail = (size - lead) % width;
  const elementCount = (size - lead - tail) / width;
  bytes[payload] = shapeToByte(shape);
  bytes.copyWithin(payload + 1, at, at + lead);
  bytes.copyWithin(payload + 1 + lead, at + size - tail, at + size);

  backend.splitPlanes(at + lead, elementCount, width, transform, STAGING);
  let output = payload + 1 + lead + tail;
  for (let plane = 0; plane < width; plane++) {
    output = encodeSections(backend, STAGING + plane * elementCount, elementCount, output);
  }
  return output;
}
