import { check } from "./tools.js";

/** Runs `action`, and gives how often it has called one of the backend's kernels. `action` may ask too. */
export async function countCalls(backend, kernel, action) {
  const original = backend[kernel];
  let calls = 0;
  backend[kernel] = (...words) => {
    calls++;
    return original(...words);
  };
  try {
    await action(() => calls);
  } finally {
    backend[kernel] = original;
  }
  return calls;
}

/** Checks that each call, given no backend, runs on the one that `defaultBackend` names. */
export async function checkDefaultIsUsed(backend, callsByKernel) {
  for (const [kernel, calls] of Object.entries(callsByKernel)) {
    const isNative = String(backend[kernel]).includes("[native code]");
    check(isNative === (backend.name === "wasm"), `${kernel} is WebAssembly on the wasm backend, and only there`);
    for (const [name, call] of Object.entries(calls)) {
      check((await countCalls(backend, kernel, call)) > 0, `${name} runs on the default backend`);
    }
  }
}

/** The kernels for DEFLATE and Zstandard are not public, so their calls are counted where WebAssembly hands them out. */
const wasmCalls = { countTokens: 0, decodeSymbols: 0, writeSequences: 0, decodeSequences: 0 };

if (typeof WebAssembly === "object") {
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
    construct(Instance, words) {
      const exports = { ...new Instance(...words).exports };
      for (const name of Object.keys(wasmCalls).filter((name) => name in exports)) {
        const kernel = exports[name];
        exports[name] = (...numbers) => {
          wasmCalls[name]++;
          return kernel(...numbers);
        };
      }
      return { exports };
    },
  });
}

/** Gives the result of a call, having checked that it used the WebAssembly kernel just if the backend is wasm. */
export async function onBackend(backendName, kernel, call) {
  const callsBefore = wasmCalls[kernel];
  const result = await call();
  check(wasmCalls[kernel] > callsBefore === (backendName === "wasm"), `${call} runs on ${backendName}`);
  return result;
}
