import type { Backend } from "#core/backend.js";
import type { ZstdDecoderOptions } from "#core/zstd.js";
import { wasmBackend } from "#wasm/index.js";

export const BACKEND_NAMES = ["auto", "wasm", "js"] as const;
export type BackendName = (typeof BACKEND_NAMES)[number];

export function backendNamed(name: BackendName = "auto"): Backend["name"] | undefined {
  return name === "auto" ? undefined : name;
}

/** What the flags say to any decoder. */
export function readOptionsOf({
  backend,
  maxOutput,
  maxWindow,
}: {
  backend?: BackendName | undefined;
  maxOutput?: number | undefined;
  maxWindow?: number | undefined;
}): ZstdDecoderOptions {
  return { backend: backendNamed(backend), maxOutputBytes: maxOutput, maxWindowBytes: maxWindow };
}

/** Throws if the user insists on a backend that cannot run. */
export function checkBackend(name: BackendName | undefined): void {
  if (name === "wasm") wasmBackend();
}
