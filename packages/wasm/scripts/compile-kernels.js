// Compiles the AssemblyScript modules.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { main as compile } from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { constantsOf } from "../../../scripts/fold-constants.js";
import { SOURCE_FOLDERS } from "../../../scripts/source-folders.js";

const constantIn = (map, name) => constantsOf(resolve(SOURCE_FOLDERS["#core"], map)).get(name);

/** The size of each module's memory, by the name of its source. It has a fixed size, so views of it stay valid. */
export const MODULES = {
  hfp: constantIn("hfp/backend/addresses.ts", "WORKSPACE_BYTES"),
  dictionary: constantIn("dictionary/map.ts", "DICTIONARY_WORKSPACE_BYTES"),
  inflate: constantIn("gzip/backend/inflate-map.ts", "INFLATE_WORKSPACE_BYTES"),
  deflate: constantIn("gzip/backend/deflate-map.ts", "DEFLATE_WORKSPACE_BYTES"),
  "zstd-decode": constantIn("zstd/backend/decode-map.ts", "ZSTD_DECODE_WORKSPACE_BYTES"),
  "zstd-encode": constantIn("zstd/backend/encode-map.ts", "ZSTD_ENCODE_WORKSPACE_BYTES"),
};

const PAGE_BYTES = 1 << 16;

// Kernels are inlined with different constants, to get a loop for each. This pass would join those loops again.
binaryen.addPassToSkip("code-folding");

/** Core's files import each other as "name.js", to which the compiler adds ".ts". */
function readFile(name, folder) {
  const path = resolve(folder, name.replace(/\.js\.ts$/, ".ts"));
  return existsSync(path) ? readFileSync(path, "utf8") : null;
}

/**
 * Makes a module run on every engine with SIMD, by turning each relaxed swizzle into a plain one and a `nop`, which take
 * as many bytes. Returns where they are, so that they can be turned back as the module starts.
 */
function unrelaxSwizzles(binary, text) {
  const relaxed = Uint8Array.of(0xfd, 0x80, 0x02);
  const offsets = [];
  for (let at = binary.indexOf(relaxed); at >= 0; at = binary.indexOf(relaxed, at + 1)) offsets.push(at);
  if (offsets.length !== text.split(".relaxed_").length - 1) {
    throw new Error("the module has another relaxed instruction, or a constant that looks like a relaxed swizzle");
  }
  for (const at of offsets) binary.set([0xfd, 0x0e, 0x01], at);
  return offsets;
}

export async function compileModule(name) {
  const pages = String(Math.ceil(MODULES[name] / PAGE_BYTES));
  const outputs = new Map();
  const { error } = await compile(
    [
      `assembly/${name}.ts`,
      ["--outFile", "binary", "--textFile", "text.wat"],
      ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
      // Warning 112 takes any exported function with a vector for one that JavaScript will call, though only kernels do.
      ["--disableWarning", "112", "--enable", "simd,relaxed-simd", "--runtime", "stub", "--use", "abort="],
      ["--initialMemory", pages, "--maximumMemory", pages],
    ].flat(),
    {
      stdout: process.stdout,
      stderr: process.stderr,
      readFile,
      writeFile: (file, contents) => outputs.set(file, contents),
    },
  );
  if (error) throw error;

  const binary = Buffer.from(outputs.get("binary"));
  return { binary, swizzles: unrelaxSwizzles(binary, outputs.get("text.wat")) };
}
