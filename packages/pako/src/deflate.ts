// The half of pako that compresses.
import { Deflate, deflate, deflateRaw, gzip } from "./classes/deflate.js";
import { constants } from "./constants.js";

export type { DeflateOptions } from "./classes/deflate.js";
export { constants, Deflate, deflate, deflateRaw, gzip };
export default { Deflate, deflate, deflateRaw, gzip, constants };
