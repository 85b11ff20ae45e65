import { type Input, toBytes, typeName } from "../../arguments/input.js";
import { checkOptions } from "../../arguments/options.js";
import type { DeflateFormat } from "../format/wrappers.js";

export interface DeflateBackendOption {
  /** From `jsBackend()` or `wasmBackend()`. Every backend gives the same bytes. */
  backend?: { readonly name: "js" | "wasm" } | undefined;
}

export interface DictionaryOption {
  /** Bytes that matches may repeat as if they came before the data. Only the last 32 KiB count. Not for gzip. */
  dictionary?: Input | undefined;
}

/** What `@huffpack/wasm` passes as the backend. Its kernels for DEFLATE are not those of `wasmBackend()`. */
export interface KernelSource<Kernels> {
  readonly name: "wasm";
  readonly deflateKernels: Kernels;
}

/** Checks that `options` is an object, and gives the WebAssembly kernels that it brings, if any. */
export function chosenKernels<Kernels>(options: DeflateBackendOption): Kernels | undefined {
  checkOptions(options);
  const { backend } = options;
  if (backend !== undefined && backend?.name !== "js" && backend?.name !== "wasm") {
    throw new TypeError(`backend must come from jsBackend() or wasmBackend(), got ${typeName(backend)}`);
  }
  return (backend as KernelSource<Kernels> | undefined)?.deflateKernels;
}

export function checkFormat(format: DeflateFormat): DeflateFormat {
  if (format === "gzip" || format === "deflate" || format === "deflate-raw") return format;
  const got = typeof format === "string" ? format : typeName(format);
  throw new TypeError(`format must be gzip, deflate or deflate-raw, got ${got}`);
}

export function dictionaryOf(format: DeflateFormat, { dictionary }: DictionaryOption): Uint8Array | undefined {
  if (dictionary === undefined) return undefined;
  if (format === "gzip") throw new TypeError("gzip cannot have a dictionary; use the zlib or the raw format");
  return toBytes(dictionary);
}
