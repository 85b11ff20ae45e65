// Builds the package. The source imports what is generated here as "#generated/NAME", which package.json leads to
// generated/NAME.js, or under the condition "workerd" to generated/workerd/NAME.js.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { build } from "rolldown";
import { buildExports } from "../../../scripts/build-library.js";
import { fromSource } from "../../../scripts/from-source.js";
import { compileModule, MODULES } from "./compile-kernels.js";

function generate(name, { types, code, workerdCode }) {
  for (const [file, text] of [
    [`${name}.d.ts`, types],
    [`${name}.js`, code],
    [`workerd/${name}.js`, workerdCode],
  ]) {
    mkdirSync(dirname(`generated/${file}`), { recursive: true });
    writeFileSync(`generated/${file}`, `${text}\n`);
  }
}

rmSync("generated", { recursive: true, force: true });
const hexByModule = new Map();

for (const name of Object.keys(MODULES)) {
  const { binary, swizzles } = await compileModule(name);
  hexByModule.set(name, binary.toString("hex"));
  generate(name, {
    types: "export const BINARY: string | WebAssembly.Module;\nexport const SWIZZLES: number[];",
    code: `export const BINARY = "${hexByModule.get(name)}";\nexport const SWIZZLES = [${swizzles}];`,
    workerdCode: `export { default as BINARY } from "./${name}.wasm";\nexport const SWIZZLES = [];`,
  });
  writeFileSync(`generated/${name}.wasm`, binary);
}

// The code of the pool's workers travels as strings. Each file of it becomes a module that holds its text and imports
// those that it needs, so a bundle has only the formats that it names, and what they share only once.
const runners = readdirSync("src/pool/runners").map((file) => `runners/${file.replace(/\.ts$/, "")}`);
const source = fromSource({ hasWasm: true });
const { output } = await build({
  input: Object.fromEntries(["worker", ...runners].map((name) => [name, `src/pool/${name}.ts`])),
  platform: "neutral",
  plugins: source.plugins,
  // Every host with threads has TextEncoder, so the UTF-8 library's short form will do.
  resolve: { ...source.resolve, aliasFields: [["browser"]] },
  write: false,
  output: {
    format: "cjs",
    minify: true,
    comments: false,
    entryFileNames: "[name].js",
    chunkFileNames: "part-[hash].js",
  },
});
for (const { fileName, imports, code } of output) {
  const pathTo = (file) => `./${posix.relative(posix.dirname(fileName), file)}`;
  const lines = imports.map((file, index) => `import { SCRIPT as part${index} } from "${pathTo(file)}";`);
  let text = JSON.stringify(code.replace(/require\(["`][./]+([\w-]+\.js)["`]\)/g, 'require("$1")'));
  // The text is put together around the calling thread's own copy of each module, so that a bundle holds those only
  // once. A sum of the strings would not do, since minifiers work it out.
  for (const [name, hex] of hexByModule) {
    if (!text.includes(hex)) continue;
    const binary = `binary${lines.length}`;
    lines.push(`import { BINARY as ${binary} } from "${pathTo(`${name}.js`)}";`);
    text = text.replace(hex, `", ${binary}, "`);
  }
  const needs = imports.map((_, index) => `part${index}`);
  generate(fileName.replace(/\.js$/, ""), {
    types: 'export const SCRIPT: import("#wasm/pool/start-worker.js").ScriptPart | undefined;',
    code: `${lines.join("\n")}\nexport const SCRIPT = { name: "${fileName}", needs: [${needs}], code: [${text}] };`,
    // workerd has no threads.
    workerdCode: "export const SCRIPT = undefined;",
  });
}

await buildExports({ hasWasm: true });
