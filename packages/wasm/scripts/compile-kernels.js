// Compiles each AssemblyScript module to generated/NAME.wasm, and embeds it in generated/NAME-base64.js.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { DEFLATE_WORKSPACE_BYTES, INFLATE_WORKSPACE_BYTES } from "@huffpack/core/gzip/internal";
import { WORKSPACE_BYTES } from "@huffpack/core/internal";
import { main as compile } from "assemblyscript/asc";

/** The size of each module's memory, by the name of its source. It has a fixed size, so views of it stay valid. */
const MODULES = { hfp: WORKSPACE_BYTES, inflate: INFLATE_WORKSPACE_BYTES, deflate: DEFLATE_WORKSPACE_BYTES };

const PAGE_BYTES = 1 << 16;

/** Core's files import each other as "name.js", to which the compiler adds ".ts". */
function readFile(name, folder) {
  const path = resolve(folder, name.replace(/\.js\.ts$/, ".ts"));
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

rmSync("generated", { recursive: true, force: true });
mkdirSync("generated");
for (const [name, memoryBytes] of Object.entries(MODULES)) {
  const pages = String(Math.ceil(memoryBytes / PAGE_BYTES));
  const { error } = await compile(
    [
      `assembly/${name}.ts`,
      ["--outFile", `generated/${name}.wasm`],
      ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
      ["--disableWarning", "112", "--enable", "simd", "--runtime", "stub", "--use", "abort="],
      ["--initialMemory", pages, "--maximumMemory", pages],
    ].flat(),
    { stdout: process.stdout, stderr: process.stderr, readFile },
  );
  if (error) throw error;

  const constant = `${name.toUpperCase()}_BASE64`;
  const base64 = readFileSync(`generated/${name}.wasm`, "base64");
  writeFileSync(`generated/${name}-base64.js`, `export const ${constant} = "${base64}";\n`);
  writeFileSync(`generated/${name}-base64.d.ts`, `export declare const ${constant}: string;\n`);
}
