/** A layout that names the type of the input's numbers. Without `be` they are little-endian. */
export type NumericLayout =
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

/** How the input is read: as bytes, as numbers or pixels of one type, or as whatever suits each part of it. */
export type Layout = "auto" | "bytes" | NumericLayout;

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

export function elementTypeOf(layout: NumericLayout): ElementType {
  if (layout === "rgb" || layout === "rgba") return { width: 1, isBigEndian: false, channels: layout.length };
  return { width: Number(layout.replace(/\D/g, "")) / 8, isBigEndian: layout.endsWith("be") };
}
