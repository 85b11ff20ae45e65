/** How the input is read: as bytes, as little-endian numbers of one type, or as whatever suits each block. */
export type Layout = "auto" | "bytes" | "bf16" | "f16" | "f32" | "f64" | "i16" | "i32";

export type NumericLayout = Exclude<Layout, "auto" | "bytes">;

export const LAYOUTS: readonly Layout[] = ["auto", "bytes", "bf16", "f16", "f32", "f64", "i16", "i32"];

export const ELEMENT_WIDTHS: Readonly<Record<NumericLayout, number>> = {
  bf16: 2,
  f16: 2,
  f32: 4,
  f64: 8,
  i16: 2,
  i32: 4,
};
