// Builds the "workerd" export condition: the same code, with each WebAssembly module imported from a file beside it.
import { cpSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { bundleEntries } from "../../../scripts/bundle-entries.js";

/** Swaps each source file whose name ends in "embedded" for its twin that ends in "imported", and ships what that imports. */
const importWasmFiles = {
  name: "import-wasm-files",
  resolveId(id, importer) {
    if (id.endsWith("embedded.js")) return this.resolve(id.replace(/embedded\.js$/, "imported.js"), importer);
    if (!id.endsWith(".wasm")) return null;
    const fileName = basename(id);
    this.emitFile({ type: "asset", fileName, source: readFileSync(`generated/${fileName}`) });
    return { id: `./${fileName}`, external: true };
  },
};

// The type declarations are those of the ES modules.
cpSync("dist/esm", "dist/workerd", { recursive: true, filter: (path) => !/\.js(\.map)?$/.test(path) });
await bundleEntries({ format: "esm", dir: "dist/workerd", plugins: [importWasmFiles] });
