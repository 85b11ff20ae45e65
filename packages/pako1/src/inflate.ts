// The half of pako 1 that restores.
export { Inflate, type InflateOptions, inflate, inflate as ungzip, inflateRaw } from "./classes/inflate.js";
