// Which kernels a call runs on.
//
// Every kind of work has a module of kernels, once in TypeScript and once in WebAssembly. Core holds the first kind.
// The second reaches a call in one of two ways: the functions of @huffpack/wasm bring the modules that they need, and
// `wasmBackend()` is the module for .hfp. Nothing lists them all, so a bundler keeps only those that a program imports.
import { typeName } from "./arguments/input.js";
import { checkOptions } from "./arguments/options.js";

export type ModuleName = "hfp" | "dictionary" | "inflate" | "deflate";

/**
 * Where a call's inner loops run: `jsBackend()`, `wasmBackend()`, or any object with the name of one. All backends give
 * identical bytes.
 */
export interface Backend {
  readonly name: "js" | "wasm";
}

export interface BackendOption {
  /** By default, WebAssembly in `@huffpack/wasm` and TypeScript in `@huffpack/core`. The bytes are the same. */
  backend?: Backend | undefined;
}

/** A backend that is also the kernels of one module. */
export interface ModuleBackend extends Backend {
  readonly module: ModuleName;
}

/** Each starts a module, or says why it cannot run. */
export type WasmModules = { readonly [Name in ModuleName]?: () => ModuleBackend | Error };

/** What a function of @huffpack/wasm adds to its options. */
export interface WasmOption {
  wasmModules?: WasmModules | undefined;
}

let hasWarned = false;

/**
 * Checks that `options` is an object, and gives the kernels for it: WebAssembly, unless it asks for TypeScript or the
 * call has no such module that runs. A caller who asked for WebAssembly and does not get it is told so, once.
 */
export function kernelsFor<Kernels>(
  module: ModuleName,
  options: BackendOption & WasmOption,
  inTypeScript: () => Kernels,
): Kernels {
  checkOptions(options);
  const { backend } = options;
  const name = backend?.name;
  if (backend !== undefined && name !== "js" && name !== "wasm") {
    throw new TypeError(`backend must come from jsBackend() or wasmBackend(), got ${typeName(backend)}`);
  }
  if ((backend as ModuleBackend | undefined)?.module === module) return backend as Kernels;
  const started = name === "js" ? undefined : options.wasmModules?.[module]?.();
  if (started?.name === "wasm") return started as Kernels;
  if (name === "wasm" && !hasWarned) {
    hasWarned = true;
    console.warn(`huffpack runs ${module} in TypeScript: ${started ?? "use @huffpack/wasm"}`);
  }
  return inTypeScript();
}
