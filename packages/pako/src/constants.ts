import * as all from "./zlib/constants.js";

/** All the constants in one object, where pako 2 keeps them. */
export const constants: typeof all = /* @__PURE__ */ Object.assign({}, all);

/** @types/pako makes this name an enum, and so a type too. */
export type constants = number;
