import { type Backend, defaultBackend, jsBackend, wasmBackend } from "@huffpack/wasm";

export const BACKEND_NAMES = ["auto", "wasm", "js"] as const;
export type BackendName = (typeof BACKEND_NAMES)[number];

export function backendNamed(name: BackendName = "auto"): Backend {
  if (name === "auto") return defaultBackend();
  return name === "wasm" ? wasmBackend() : jsBackend();
}
