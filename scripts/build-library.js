// Builds the package in the current folder as ES modules and as CommonJS, each with its type declarations.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { copyKernels } from "./copy-kernels.js";
import { foldConstants } from "./fold-constants.js";
import { groupChunks } from "./group-chunks.js";
import { notices } from "./notices.js";

/**
 * A new process must scan all that it loads, so spaces and the names of variables go. Functions and classes keep their
 * names for stack traces, and no statement is rewritten. The declarations have the docs, and the source maps the rest.
 */
const SHORTER_TEXT = { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: true } };

/** The package's entries. Every key of its "exports" names a file in src/. */
function entryNames() {
  return Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => (subpath === "." ? "index" : subpath.slice(2)));
}

/** Bundles entries into `dir`, with source maps. `conditions` choose among the package's "imports". */
export async function bundleEntries({ format, dir, conditions = [], names = entryNames(), chunking = groupChunks() }) {
  await build({
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    external: [/^node:/, /^@huffpack\//, /\.wasm$/],
    makeAbsoluteExternalsRelative: false,
    platform: "neutral",
    resolve: { conditionNames: [...conditions, "import", "default"] },
    plugins: [copyKernels(), foldConstants(), chunking, notices],
    output: {
      format,
      dir,
      sourcemap: true,
      entryFileNames: "[name].js",
      chunkFileNames: "shared-[hash].js",
      // An entry with a default export has named ones too.
      exports: "named",
      comments: { annotation: true, jsdoc: false },
      minify: SHORTER_TEXT,
    },
  });
}

export function writeManifest(folder, fields) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, `${JSON.stringify({ ...fields, sideEffects: false })}\n`);
}

/** `names` are the files of src/ to build, where those are not just what "exports" lists. */
export async function buildLibrary({ names = entryNames(), chunking } = {}) {
  rmSync("dist", { recursive: true, force: true });
  execSync("tsc --noEmit false --declaration --emitDeclarationOnly --noCheck --outDir dist/esm", { stdio: "inherit" });
  cpSync("dist/esm", "dist/cjs", { recursive: true });
  writeManifest("dist/cjs", { type: "commonjs" });

  for (const format of ["esm", "cjs"]) await bundleEntries({ format, dir: `dist/${format}`, names, chunking });

  // A resolver that ignores "exports", as Metro 0.81 does, takes "@huffpack/core/blocks" for a folder of the package.
  for (const name of entryNames().filter((name) => name !== "index" && names.includes(name))) {
    const built = posix.relative(name, `dist/cjs/${name}`);
    writeManifest(name, { main: `${built}.js`, types: `${built}.d.ts` });
  }
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await buildLibrary();
