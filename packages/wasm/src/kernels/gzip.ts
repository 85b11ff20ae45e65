// The two modules stand together, since a compressed bundle is 1 KB smaller when one's text follows the other's.
import { createDeflateWorkspace } from "#core/gzip/backend/deflate-kernels.js";
import { createInflateWorkspace } from "#core/gzip/backend/inflate-kernels.js";
import { BINARY as DEFLATE } from "#generated/deflate";
import { BINARY as INFLATE } from "#generated/inflate";
import { wasmModule } from "./wasm-module.js";

export const startInflate = /* @__PURE__ */ wasmModule("inflate", INFLATE, (memory) => ({
  workspace: createInflateWorkspace(memory),
}));

export const startDeflate = /* @__PURE__ */ wasmModule("deflate", DEFLATE, (memory) => ({
  workspace: createDeflateWorkspace(memory),
}));
