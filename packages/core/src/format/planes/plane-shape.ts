/** How a planes block reads its bytes as elements. */
export interface PlaneShape {
  /** Bytes in an element: 2, 4 or 8. */
  readonly width: number;
  /** One of the `TRANSFORM_` constants. */
  readonly transform: number;
  /** Bytes before the first whole element; fewer than `width`. */
  readonly lead: number;
}

/** The first byte of a planes block: log2 of the width in bits 0-1, the transform in 2-3, the lead in 4-6. */
export function shapeToByte({ width, transform, lead }: PlaneShape): number {
  return (31 - Math.clz32(width)) | (transform << 2) | (lead << 4);
}

export function shapeFromByte(byte: number): PlaneShape {
  return { width: 1 << (byte & 3), transform: (byte >> 2) & 3, lead: byte >> 4 };
}
