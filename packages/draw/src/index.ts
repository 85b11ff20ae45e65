// Exported as TypeScript source: everything that uses this package bundles it.
export { displayWidth } from "./display-width.js";
export type { TextOrByte } from "./labels.js";
export { symbolLabel } from "./labels.js";
export { treeToSvg } from "./svg.js";
