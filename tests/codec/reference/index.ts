// A second decoder, slow and plain, written from docs/format.md. It shares no code with the product.
export { referenceDecompress } from "./frames.js";
export { referenceDecompressMessage, referenceLoadTable } from "./messages.js";
export { Refusal } from "./refusal.js";
