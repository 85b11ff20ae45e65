import type { Backend } from "@huffpack/core";
import { copyOptions } from "@huffpack/core/internal";
import { defaultBackend } from "./wasm-backend.js";

/** Fills in this package's default backend. Anything but an options object goes on to core, which refuses it. */
export function withDefault<Options extends { backend?: Backend | undefined }>(options: Options | undefined): Options {
  if (options === undefined) return { backend: defaultBackend() } as Options;
  if (typeof options !== "object" || options === null || options.backend !== undefined) return options;
  return copyOptions(options, { backend: defaultBackend() });
}
