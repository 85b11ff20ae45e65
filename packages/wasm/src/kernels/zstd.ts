import { createDecodeWorkspace } from "#core/zstd/backend/decode-kernels.js";
import { createEncodeWorkspace } from "#core/zstd/backend/encode-kernels.js";
import { BINARY as DECODE } from "#generated/zstd-decode";
import { BINARY as ENCODE } from "#generated/zstd-encode";
import { wasmModule } from "./wasm-module.js";

export const startZstdDecode = /* @__PURE__ */ wasmModule("zstd-decode", DECODE, (memory) => ({
  workspace: createDecodeWorkspace(memory),
}));

export const startZstdEncode = /* @__PURE__ */ wasmModule("zstd-encode", ENCODE, (memory) => ({
  workspace: createEncodeWorkspace(memory),
}));
