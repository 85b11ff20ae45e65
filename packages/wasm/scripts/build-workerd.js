// Builds the "workerd" export condition: the same code, with the kernels imported from a .wasm file beside it.
import { copyFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundleEntries } from "../../../scripts/bundle-entries.js";

const importKernels = {
  name: "import-kernels",
  resolveId(id) {
    if (id.endsWith("/module/embedded.js")) return resolve("src/module/imported.ts");
    return id === "./kernels.wasm" ? { id, external: true } : null;
  },
};

await bundleEntries({ format: "esm", dir: "dist/workerd", plugins: [importKernels] });
copyFileSync("generated/kernels.wasm", "dist/workerd/kernels.wasm");
