// Inflating and deflating each have a WebAssembly module of their own, so that a bundle carries only what it calls.
import {
  copyOptions,
  createDeflateWorkspace,
  createInflateWorkspace,
  type DeflateKernels,
  type InflateKernels,
  type KernelSource,
} from "@huffpack/core/gzip/internal";
import { deflateModule } from "../module/deflate-embedded.js";
import { inflateModule } from "../module/inflate-embedded.js";
import { instantiate } from "../module/instantiate.js";

type BackendOption = { backend?: { readonly name: "js" | "wasm" } | undefined };
type WithKernels = <Options extends BackendOption>(options: Options | undefined) => Options;

/**
 * Gives a function that fills WebAssembly kernels into options, unless those ask for TypeScript. It tries once to start
 * them, and leaves core to its own if that fails. Anything that is not valid goes on to core too, which refuses it.
 */
function kernelFiller<Kernels extends { workspace: unknown }>(
  module: () => WebAssembly.Module,
  createWorkspace: (buffer: ArrayBuffer) => Kernels["workspace"],
): WithKernels {
  let defaults: { backend?: KernelSource<Kernels> } | undefined;

  function start(): { backend?: KernelSource<Kernels> } {
    try {
      const [kernels, buffer] = instantiate<Kernels>(module);
      return { backend: { name: "wasm", deflateKernels: { ...kernels, workspace: createWorkspace(buffer) } } };
    } catch {
      return {};
    }
  }

  return <Options extends BackendOption>(options: Options | undefined): Options => {
    if (options !== undefined) {
      if (typeof options !== "object" || options === null) return options;
      if (options.backend !== undefined && options.backend?.name !== "wasm") return options;
    }
    defaults ??= start();
    return (options === undefined ? defaults : copyOptions(options, defaults)) as Options;
  };
}

export const withInflateKernels: WithKernels = /* @__PURE__ */ kernelFiller<InflateKernels>(
  inflateModule,
  createInflateWorkspace,
);

export const withDeflateKernels: WithKernels = /* @__PURE__ */ kernelFiller<DeflateKernels>(
  deflateModule,
  createDeflateWorkspace,
);
