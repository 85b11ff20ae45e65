import { createScratch, createWorkspace } from "#core/hfp/backend/workspace.js";
import { BINARY, SWIZZLES } from "#generated/hfp";
import { wasmModule } from "./wasm-module.js";

const RELAXED_SWIZZLE = [0xfd, 0x80, 0x02];

// biome-ignore format: a row for each section of the module
const PROBE = [
  0, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, 4, 1, 0x60, 0, 0, // The type of a function without parameters or results.
  3, 2, 1, 0, // One such function.
  10, 9, 1, 7, 0, 0, 0xfd, 0x80, 0x02, 0x1a, 0x0b, // Its code: unreachable, i8x16.relaxed_swizzle, drop.
];

/**
 * On x86, a plain swizzle takes extra instructions to give zero for every index from 16 up. A relaxed one does not, and
 * the kernels never give it an index for which the two differ. The module ships with plain swizzles, each followed
 * by a `nop`, and these are rewritten in place where the engine knows the relaxed instruction.
 */
function relaxSwizzles(bytes: Uint8Array): void {
  if (WebAssembly.validate(Uint8Array.from(PROBE))) for (const at of SWIZZLES) bytes.set(RELAXED_SWIZZLE, at);
}

function partsOver(memory: ArrayBuffer): object {
  const workspace = createWorkspace(memory);
  return { workspace, scratch: createScratch(workspace) };
}

export const startHfp = /* @__PURE__ */ wasmModule("hfp", BINARY, partsOver, relaxSwizzles);
