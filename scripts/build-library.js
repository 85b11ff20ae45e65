// Builds the package in the current folder as ES modules and as CommonJS, each with its type declarations.
import { execSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";
import { fromSource } from "./from-source.js";
import { notices } from "./notices.js";
import { SOURCE_FOLDERS } from "./source-folders.js";

/**
 * A new process must scan all that it loads, so spaces and the names of variables go. Functions and classes keep their
 * names for stack traces, and no statement is rewritten. The declarations have the docs, and the source maps the rest.
 */
const SHORTER_TEXT = { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: true } };
const PACKAGES = fileURLToPath(new URL("../packages", import.meta.url));

/** The names of a package's entries, which its "exports" list. */
export function entryNames(folder = ".") {
  return Object.keys(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => (subpath === "." ? "index" : subpath.slice(2)));
}

/** Each entry's source is the file of its name in the package's own src/, or else in `otherFolder`. */
export function sourcesOf(names, otherFolder) {
  const sourceOf = (name) => [resolve("src"), otherFolder].map((folder) => join(folder, `${name}.ts`)).find(existsSync);
  return Object.fromEntries(names.map((name) => [name, sourceOf(name)]));
}

/** A user's bundler can drop another project's code, whose start is not marked as pure, only as a whole file. */
const OWN_FILE_FOR_EACH_PACKAGE = { name: (id) => /.*node_modules[\\/](?:@.*?[\\/])?([\w-]+)/.exec(id)?.[1] ?? null };

/** Bundles entries into `dir`, with source maps. `conditions` choose among the packages' "imports". */
export async function bundleEntries({ input, format, dir, hasWasm = false, conditions, groups = [] }) {
  const { resolve, plugins } = fromSource({ hasWasm, conditions });
  await build({
    input,
    external: [/^node:/, /\.wasm$/],
    makeAbsoluteExternalsRelative: false,
    platform: "neutral",
    resolve,
    plugins: [...plugins, notices],
    output: {
      format,
      dir,
      sourcemap: true,
      entryFileNames: "[name].js",
      chunkFileNames: "shared-[hash].js",
      codeSplitting: { groups: [{ ...OWN_FILE_FOR_EACH_PACKAGE, debugName: "packages", priority: 9 }, ...groups] },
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

/** Puts the declarations of all the source in `dir`/types, and one that leads there beside each entry. */
function writeDeclarations(input, dir) {
  const types = resolve(dir, "types");
  const specifier = (from, source) =>
    `./${relative(dirname(from), join(types, relative(PACKAGES, source)))}`
      .replaceAll(sep, "/")
      .replace(/^\.\/\.\./, "..");
  const flags = "--noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir ..";
  execSync(`tsc ${flags} --outDir ${dir}/types`, { stdio: "inherit" });
  for (const name of readdirSync(types, { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    const file = join(types, name);
    const resolved = (whole, folder) =>
      SOURCE_FOLDERS[folder] ? `"${specifier(file, SOURCE_FOLDERS[folder])}/` : whole;
    writeFileSync(file, readFileSync(file, "utf8").replace(/"(#\w+)\//g, resolved));
  }
  for (const [name, source] of Object.entries(input)) {
    const file = resolve(dir, `${name}.d.ts`);
    const from = JSON.stringify(specifier(file, source).replace(/\.ts$/, ".js"));
    const hasDefault = /^export (default|\{ default)/m.test(readFileSync(source, "utf8"));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `export * from ${from};\n${hasDefault ? `export { default } from ${from};\n` : ""}`);
  }
}

/** A resolver that ignores "exports", as Metro 0.81 does, takes "huffpack/blocks" for a folder of the package. */
export function writeEntryFolders(names, builtFolder) {
  for (const name of names.filter((name) => name !== "index")) {
    const built = posix.relative(name, `${builtFolder}/cjs/${name}`);
    writeManifest(name, { main: `${built}.js`, types: `${built}.d.ts` });
  }
}

/** `input` has the source of each entry. `groups` are rolldown's, for the files that entries share. */
export async function buildLibrary({ input, hasWasm, groups }) {
  rmSync("dist", { recursive: true, force: true });
  writeDeclarations(input, "dist/esm");
  for (const build of hasWasm ? ["cjs", "workerd"] : ["cjs"]) cpSync("dist/esm", `dist/${build}`, { recursive: true });
  writeManifest("dist/cjs", { type: "commonjs" });
  for (const format of ["esm", "cjs"]) await bundleEntries({ input, hasWasm, groups, format, dir: `dist/${format}` });
  if (!hasWasm) return;

  // workerd forbids compiling WebAssembly at run time, so there each module is a file that it compiles on loading.
  await bundleEntries({ input, hasWasm, groups, format: "esm", dir: "dist/workerd", conditions: ["workerd"] });
  const code = readdirSync("dist/workerd")
    .map((name) => (name.endsWith(".js") ? readFileSync(`dist/workerd/${name}`) : ""))
    .join("");
  for (const [file] of code.matchAll(/[\w-]+\.wasm(?=")/g))
    cpSync(join(PACKAGES, "wasm/generated", file), `dist/workerd/${file}`);
}

/** Builds the entries that the package exports, from its own source or core's. */
export async function buildExports({ hasWasm }) {
  await buildLibrary({ input: sourcesOf(entryNames(), SOURCE_FOLDERS["#core"]), hasWasm });
  writeEntryFolders(entryNames(), "dist");
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) await buildExports({ hasWasm: false });
