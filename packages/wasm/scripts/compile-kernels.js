// Compiles the AssemblyScript kernels to generated/kernels.wasm, and embeds them in a module beside it.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { WORKSPACE_BYTES } from "@huffpack/core/internal";
import { main as compile } from "assemblyscript/asc";

const PAGE_BYTES = 1 << 16;
const pages = String(Math.ceil(WORKSPACE_BYTES / PAGE_BYTES));

mkdirSync("generated", { recursive: true });
const { error } = await compile(
  [
    "assembly/index.ts",
    ["--outFile", "generated/kernels.wasm"],
    ["--optimizeLevel", "3", "--shrinkLevel", "0", "--noAssert"],
    ["--disableWarning", "112", "--enable", "simd", "--runtime", "stub", "--use", "abort="],
    ["--initialMemory", pages, "--maximumMemory", pages],
  ].flat(),
  { stdout: process.stdout, stderr: process.stderr },
);
if (error) throw error;

const base64 = readFileSync("generated/kernels.wasm", "base64");
writeFileSync("generated/kernels-base64.js", `export const KERNELS_BASE64 = "${base64}";\n`);
writeFileSync("generated/kernels-base64.d.ts", "export declare const KERNELS_BASE64: string;\n");
