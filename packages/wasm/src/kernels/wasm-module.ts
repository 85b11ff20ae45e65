// How a WebAssembly module is started. Each file beside this one is what core imports as `#kernels/NAME`.
import type { ModuleBackend, ModuleName, StartWasm } from "#core/backend.js";
import { probe } from "#core/host.js";

/**
 * A module's bytes in hexadecimal digits, or in workerd, which forbids compiling, the module that it compiled on loading.
 * Base64 is shorter, but spells the same bytes in three ways, which hides repeats from gzip and Brotli: on the wire it
 * is a third larger.
 */
type Binary = string | object;

/**
 * Describes a module, which starts when a call first needs it. A failure is kept too, because a browser reports each
 * refused attempt. `partsOver` makes core's views of the module's memory, and `patch` may change its bytes first.
 */
export function wasmModule(
  module: ModuleName,
  binary: Binary,
  partsOver: (memory: ArrayBuffer) => object,
  patch?: (bytes: Uint8Array) => void,
): StartWasm {
  let started: ModuleBackend | Error | undefined;
  function start(): ModuleBackend | Error {
    try {
      // WebAssembly's memory is little-endian everywhere, and core reads words from it in the host's order.
      if (new Int32Array(Uint8Array.of(1, 0, 0, 0).buffer)[0] !== 1) throw new Error("this host is big-endian");
      let compiled = binary;
      if (typeof binary === "string") {
        const bytes = fromHex(binary);
        patch?.(bytes);
        compiled = new WebAssembly.Module(bytes);
      }
      const { memory, ...kernels } = new WebAssembly.Instance(compiled).exports;
      return { name: "wasm", module, ...partsOver((memory as WebAssembly.Memory).buffer), ...kernels };
    } catch (error) {
      return error as Error;
    }
  }
  return () => (started ??= start());
}

/** The loop costs a short-lived Node process 5 ms, as V8 sets about optimising it, so `Buffer` is used if it works. */
function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  // The low four bits of a digit's code are its value, and those of a letter's are nine less.
  const digitAt = (index: number): number => (hex.charCodeAt(index) & 15) + 9 * (hex.charCodeAt(index) >> 6);
  return (
    // Through `globalThis`, so that no bundler adds a polyfill.
    probe(() => globalThis.Buffer?.from(hex, "hex")) ??
    new Uint8Array(hex.length / 2).map((_, at) => (digitAt(2 * at) << 4) | digitAt(2 * at + 1))
  );
}
