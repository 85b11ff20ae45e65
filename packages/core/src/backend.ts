// Which kernels a call runs on.
//
// Every kind of work has a module of kernels, once in TypeScript and once in WebAssembly. Core holds the first kind, and
// imports the second as `#kernels/NAME`. In @huffpack/core that is no-wasm.ts. The other packages are built from this
// same source, with it leading to packages/wasm/src/kernels/NAME.ts. So every function exists once, and since nothing
// lists all the modules, a bundler keeps only those that a program calls.
import { checkOptions } from "./arguments/options.js";
import { HuffpackError } from "./errors.js";

export type ModuleName = "hfp" | "dictionary" | "inflate" | "deflate" | "zstd-decode" | "zstd-encode";

/** Where a call's inner loops run, as `jsBackend()` and `wasmBackend()` give it. All backends give identical bytes. */
export interface Backend {
  readonly name: "js" | "wasm";
}

export interface BackendOption {
  /** `"js"`, `"wasm"` or a `Backend`. By default WebAssembly, if the package has it and it can run. */
  backend?: Backend | Backend["name"] | undefined;
}

/** A backend that is also the kernels of one module. */
export interface ModuleBackend extends Backend {
  readonly module: ModuleName;
}

/** Starts a WebAssembly module, or says why it cannot run. */
export type StartWasm = () => ModuleBackend | Error;

export function backendName(backend: BackendOption["backend"]): Backend["name"] | undefined {
  const name = (backend as Backend | undefined)?.name ?? backend;
  if (name !== undefined && name !== "js" && name !== "wasm") throw new TypeError('backend must be "js" or "wasm"');
  return name;
}

export function isWasm(kernels: object): boolean {
  return (kernels as Partial<Backend>).name === "wasm";
}

/** Checks that `options` is an object, and gives the kernels that it asks for. */
export function kernelsFor<Kernels>(
  module: ModuleName,
  options: BackendOption,
  inWasm: StartWasm | undefined,
  inTypeScript: () => Kernels,
): Kernels {
  checkOptions(options);
  const { backend } = options;
  const name = backendName(backend);
  if ((backend as ModuleBackend | undefined)?.module === module) return backend as Kernels;
  const started = name === "js" ? undefined : inWasm?.();
  if (started?.name === "wasm") return started as Kernels;
  if (name !== "wasm") return inTypeScript();
  throw new HuffpackError("WASM_UNAVAILABLE", `WebAssembly cannot run: ${started ?? "use huffpack, not core"}`);
}
