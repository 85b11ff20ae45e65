// On x86, a plain swizzle takes extra instructions to give zero for every index from 16 up. A relaxed one does not, and
// the kernels never give it an index for which the two differ. A module ships with plain swizzles, each followed
// by a `nop`, and these are rewritten in place where the engine knows the relaxed instruction.

const RELAXED_SWIZZLE = [0xfd, 0x80, 0x02];

// biome-ignore format: a row for each section of the module
const PROBE = [
  0, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  1, 4, 1, 0x60, 0, 0, // The type of a function without parameters or results.
  3, 2, 1, 0, // One such function.
  10, 9, 1, 7, 0, 0, 0xfd, 0x80, 0x02, 0x1a, 0x0b, // Its code: unreachable, i8x16.relaxed_swizzle, drop.
];

export function relaxSwizzles(binary: Uint8Array, offsets: number[]): void {
  if (WebAssembly.validate(Uint8Array.from(PROBE))) for (const at of offsets) binary.set(RELAXED_SWIZZLE, at);
}
