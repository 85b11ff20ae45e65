// How a WebAssembly module joins the library. `wasmModule` says how to start it, and `withWasm` hands that
// to one of core's calls. Whether the call then runs on it is for core's `kernelsFor` to say.
import { type ModuleBackend, type ModuleName, probe, type WasmModules } from "@huffpack/core/internal";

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
export function wasmModule<Name extends ModuleName>(
  module: Name,
  binary: Binary,
  partsOver: (memory: ArrayBuffer) => object,
  patch?: (bytes: Uint8Array) => void,
): Record<Name, () => ModuleBackend | Error> {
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
  return { [module]: () => (started ??= start()) } as Record<Name, typeof start>;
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

/**
 * Copies options, reading each once, and adds the modules that the call may run on. Inherited options count too, such as
 * the getters of a class. Anything but an object goes on to core, which refuses it.
 */
export function withWasm<Options extends object>(wasmModules: WasmModules, options: Options = {} as Options): Options {
  if (typeof options !== "object" || options === null) return options;
  const copy: Record<string, unknown> = { wasmModules };
  for (let owner = options; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (!(name in copy)) copy[name] = options[name as keyof Options];
    }
  }
  return copy as Options;
}
