import { KERNELS_BASE64 } from "../../generated/kernels-base64.js";

/** Compiles the kernels from the bytes embedded in this package. */
export function kernelModule(): WebAssembly.Module {
  const text = atob(KERNELS_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new WebAssembly.Module(bytes);
}
