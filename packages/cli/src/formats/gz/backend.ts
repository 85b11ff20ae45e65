import type { DeflaterOptions } from "@huffpack/wasm/gzip";
import type { BackendName } from "../../coding/backends.js";

/** gzip has kernels of its own, and reads only a backend's name. A real one would start those of .hfp for nothing. */
export function gzipBackend(name: BackendName = "auto"): DeflaterOptions["backend"] {
  return name === "auto" ? undefined : { name };
}
