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
