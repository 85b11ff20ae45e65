import type { HfpKernels } from "../backend/backend.js";
import type { Layout } from "./layouts.js";

/** How Huffman codes are laid out: in streams that a table decodes, or as a wavelet tree, which vectors decode faster. */
export type Coding = "table" | "wavelet";

/** The options of `compress`, checked and with their defaults filled in. */
export interface EncodeSettings {
  readonly backend: HfpKernels;
  readonly level: number;
  readonly layout: Layout;
  readonly coding: Coding;
  readonly checksum: boolean;
}
