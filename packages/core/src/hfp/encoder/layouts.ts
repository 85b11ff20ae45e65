/**
 * How the input is read: as whatever suits each part of it, as bytes, or as numbers or pixels of one type. Numbers are
 * little-endian, unless the name ends in `be`.
 */
export type Layout =
  | "auto"
  | "bytes"
  | "bf16"
  | "f16"
  | "f32"
  | "f64"
  | "i16"
  | "i32"
  | "i8"
  | "i24"
  | "i64"
  | "rgb"
  | "rgba"
  | "bf16be"
  | "f16be"
  | "f32be"
  | "f64be"
  | "i16be"
  | "i24be"
  | "i32be"
  | "i64be";

export const LAYOUTS: readonly Layout[] = [
  "auto",
  "bytes",
  "bf16",
  "f16",
  "f32",
  "f64",
  "i16",
  "i32",
  "i8",
  "i24",
  "i64",
  "rgb",
  "rgba",
  "bf16be",
  "f16be",
  "f32be",
  "f64be",
  "i16be",
  "i24be",
  "i32be",
  "i64be",
];

/** What a layout tells the encoder. It works out the rest. */
export interface ElementType {
  readonly width: number;
  readonly isBigEndian: boolean;
  readonly channels?: number;
}

export function elementTypeOf(layout: Exclude<Layout, "auto" | "bytes">): ElementType {
  if (layout === "rgb" || layout === "rgba") return { width: 1, isBigEndian: false, channels: layout.length };
  return { width: Number(layout.replace(/\D/g, "")) / 8, isBigEndian: layout.endsWith("be") };
}
