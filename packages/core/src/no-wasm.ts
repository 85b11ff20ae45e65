// What `#kernels/NAME` stands for in this package, which has no WebAssembly. backend.ts explains it.
import type { StartWasm } from "./backend.js";

export const startHfp: StartWasm | undefined = undefined;
export const startDictionary: StartWasm | undefined = undefined;
export const startInflate: StartWasm | undefined = undefined;
export const startDeflate: StartWasm | undefined = undefined;
export const startZstdDecode: StartWasm | undefined = undefined;
export const startZstdEncode: StartWasm | undefined = undefined;
