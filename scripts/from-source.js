// What every bundle of huffpack's source is made with. The packages import each other's source, by the names that
// tsconfig.base.json lists, and so no built package needs another.
import { join } from "node:path";
import { copyKernels } from "./copy-kernels.js";
import { foldConstants } from "./fold-constants.js";
import { SOURCE_FOLDERS } from "./source-folders.js";

/** Options for rolldown. With `hasWasm`, core's `#kernels/NAME` leads to WebAssembly, and else to none. */
export function fromSource({ hasWasm, conditions = [], alias = {} }) {
  const kernels = hasWasm ? { "#kernels": join(SOURCE_FOLDERS["#wasm"], "kernels") } : {};
  return {
    resolve: {
      alias: { ...SOURCE_FOLDERS, ...kernels, ...alias },
      conditionNames: [...conditions, "import", "default"],
    },
    plugins: [copyKernels(), foldConstants()],
  };
}
