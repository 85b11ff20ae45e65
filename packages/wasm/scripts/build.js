// Builds the package. The source imports what is generated here as "#generated/NAME", which package.json leads to
// generated/NAME.js, or under the condition "workerd" to generated/workerd/NAME.js.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { buildLibrary, bundleEntries } from "../../../scripts/build-library.js";
import { compileModule, MODULES } from "./compile-kernels.js";

function generate(name, { types, code, workerdCode }) {
  writeFileSync(`generated/${name}.d.ts`, `${types}\n`);
  writeFileSync(`generated/${name}.js`, `${code}\n`);
  writeFileSync(`generated/workerd/${name}.js`, `${workerdCode}\n`);
}

rmSync("generated", { recursive: true, force: true });
mkdirSync("generated/workerd", { recursive: true });

const hexByModule = new Map();

// workerd forbids compiling WebAssembly at run time, so there each module is a file that it compiles on loading.
for (const name of Object.keys(MODULES)) {
  const { binary, swizzles } = await compileModule(name);
  writeFileSync(`generated/${name}.wasm`, binary);
  hexByModule.set(name, binary.toString("hex"));
  generate(name, {
    types: "export const BINARY: string | WebAssembly.Module;\nexport const SWIZZLES: number[];",
    code: `export const BINARY = "${hexByModule.get(name)}";\nexport const SWIZZLES = [${swizzles}];`,
    workerdCode: `export { default as BINARY } from "./${name}.wasm";\nexport const SWIZZLES = [];`,
  });
}

// The pool's worker is one script, which travels as a string. workerd has no threads.
const { output } = await build({
  input: "src/pool/worker.ts",
  platform: "neutral",
  write: false,
  output: { format: "iife", strict: true, minify: true, comments: false },
});
// It is put together around the calling thread's own copy of each module, so that a bundle holds those only once.
// A sum of the strings would not do, since minifiers work it out.
let imports = "";
let script = JSON.stringify(output[0].code);
for (const [name, hex] of hexByModule) {
  if (!script.includes(hex)) continue;
  imports += `import { BINARY as ${name} } from "./${name}.js";\n`;
  script = script.replace(hex, `", ${name}, "`);
}
generate("worker", {
  types: "export const WORKER_CODE: string | undefined;",
  code: `${imports}export const WORKER_CODE = [${script}].join("");`,
  workerdCode: "export const WORKER_CODE = undefined;",
});

await buildLibrary();

// The type declarations for workerd are those of the ES modules.
cpSync("dist/esm", "dist/workerd", { recursive: true, filter: (path) => !/\.js(\.map)?$/.test(path) });
for (const name of Object.keys(MODULES)) cpSync(`generated/${name}.wasm`, `dist/workerd/${name}.wasm`);
await bundleEntries({ format: "esm", dir: "dist/workerd", conditions: ["workerd"] });
