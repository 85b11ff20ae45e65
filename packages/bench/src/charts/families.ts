/** A library or backend, drawn in one colour whatever its settings. */
export interface Family {
  label: string;
  colour: string;
  isHuffpack: boolean;
}

const FAMILIES: Record<string, Family> = {
  wasm: { label: "huffpack wasm", colour: "#2f81f7", isHuffpack: true },
  js: { label: "huffpack js", colour: "#14a39a", isHuffpack: true },
  huff0: { label: "huff0", colour: "#848d97", isHuffpack: false },
  zlib: { label: "node:zlib", colour: "#d9860a", isHuffpack: false },
  "zstd-wasm": { label: "zstd-wasm", colour: "#e5484d", isHuffpack: false },
  "node-zstd": { label: "node:zlib zstd", colour: "#db61a2", isHuffpack: false },
  fflate: { label: "fflate", colour: "#a371f7", isHuffpack: false },
  JSZip: { label: "JSZip", colour: "#848d97", isHuffpack: false },
  pako: { label: "pako", colour: "#8c7b65", isHuffpack: false },
};

export function parseContenderName(name: string): { family: Family; variant: string } {
  const [familyName, ...variantWords] = name.split(" ");
  return { family: FAMILIES[familyName], variant: variantWords.join(" ") };
}
