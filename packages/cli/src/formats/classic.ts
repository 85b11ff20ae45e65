import type { ClassicFormat } from "./classic-coding.js";
import type { Format } from "./format.js";
import { PAIR_NAMES } from "./pairs.js";

function classicFormat(name: ClassicFormat): Format {
  return {
    name,
    title: `a .${name} file`,
    endings: { [`.${name}`]: "" },
    signatures: [],
    isArchive: false,
    canBeJoined: false,
    compress: async (input, outputs) => (await import("./classic-coding.js")).compressClassic(name, input, outputs),
    decompress: async (inputs, output, options) =>
      (await import("./classic-coding.js")).decompressClassic(name, inputs, output, options),
  };
}

export const huf: Format = classicFormat("huf");
export const hzip: Format = classicFormat("hzip");
export const huffh: Format = {
  ...classicFormat("huffh"),
  endings: { ".huffh": "", ".huffb": "" },
  pair: PAIR_NAMES,
};
