// Inflating and deflating each have a WebAssembly module of their own, so that a bundle carries only what it calls.
// The copy of wasm-module.ts is built into the same file as these, which leaves a new process one file less to load.
import { createDeflateWorkspace, createInflateWorkspace } from "@huffpack/core/gzip/internal";
import { BINARY as DEFLATE_BINARY } from "#generated/deflate";
import { BINARY as INFLATE_BINARY } from "#generated/inflate";
import { wasmModule } from "../wasm-module.js"; // own copy

export const INFLATE = /* @__PURE__ */ wasmModule("inflate", INFLATE_BINARY, (memory) => ({
  workspace: createInflateWorkspace(memory),
}));

export const DEFLATE = /* @__PURE__ */ wasmModule("deflate", DEFLATE_BINARY, (memory) => ({
  workspace: createDeflateWorkspace(memory),
}));
