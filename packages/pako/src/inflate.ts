// The half of pako that restores.
import { Inflate, inflate, inflateRaw } from "./classes/inflate.js";
import { constants } from "./constants.js";

export type { InflateOptions } from "./classes/inflate.js";
export { constants, Inflate, inflate, inflate as ungzip, inflateRaw };
export default { Inflate, inflate, inflateRaw, ungzip: inflate, constants };
