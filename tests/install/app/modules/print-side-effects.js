// Loads the given specifiers both ways, and prints what that changed.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const wasmCalls = [];
for (const name of ["Module", "Instance", "Memory", "compile", "instantiate", "validate"]) {
  const logged =
    (trap) =>
    (...words) => {
      wasmCalls.push(name);
      return Reflect[trap](...words);
    };
  WebAssembly[name] = new Proxy(WebAssembly[name], { apply: logged("apply"), construct: logged("construct") });
}

/** Every global, with the properties of each and of its prototype. Getters are not run: Node loads modules in them. */
function globalProperties() {
  const found = new Map();
  function visit(path, object, depth) {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key);
      const name = `${path}.${String(key)}`;
      found.set(name, get ?? value);
      const goesDeeper = depth === 0 ? value !== globalThis : depth === 1 && key === "prototype";
      if (goesDeeper && Object(value) === value) visit(name, value, depth + 1);
    }
  }
  visit("globalThis", globalThis, 0);
  return found;
}

// Node's own loaders, streams and text coders set themselves up on first use.
await import("node:stream");
await import("node:buffer");
require("../package.json");
new TextDecoder().decode(new TextEncoder().encode("text"));
atob("");
Buffer.alloc(0);

const before = globalProperties();
/** The most that loading any one entry has taken. */
let allocatedBytes = 0;
for (const specifier of process.argv.slice(2)) {
  const bytesBefore = process.memoryUsage().arrayBuffers;
  await import(specifier);
  require(specifier);
  allocatedBytes = Math.max(allocatedBytes, process.memoryUsage().arrayBuffers - bytesBefore);
}
const after = globalProperties();
const changedGlobals = [...new Set([...before.keys(), ...after.keys()])].filter(
  (name) => before.has(name) !== after.has(name) || !Object.is(before.get(name), after.get(name)),
);

const wasmCallsOnLoad = wasmCalls.splice(0);
require("huffpack").compress("first use");
console.log(JSON.stringify({ changedGlobals, allocatedBytes, wasmCallsOnLoad, wasmCallsOnUse: wasmCalls }));
