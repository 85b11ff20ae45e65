// A rolldown plugin that gives the TypeScript backend for deflating its own copy of each kernel that it shares.
//
// A kernel is a closure over a workspace. While a function has only one closure, V8 treats the workspace's views as
// constants. With a second, for another workspace, the match search measured 40% slower for both.
import { readFileSync } from "node:fs";

const COPY_MARK = "?deflate";

export function copyKernels() {
  return {
    name: "copy-kernels",
    async resolveId(source, importer) {
      if (!importer?.endsWith("deflate-backend.ts") && !importer?.endsWith(COPY_MARK)) return null;
      const resolved = await this.resolve(source, importer.replace(COPY_MARK, ""));
      return /[\\/]js[\\/][\w-]+\.ts$/.test(resolved.id) ? resolved.id + COPY_MARK : resolved;
    },
    load(id) {
      return id.endsWith(COPY_MARK)
        ? { code: readFileSync(id.replace(COPY_MARK, ""), "utf8"), moduleType: "ts" }
        : null;
    },
  };
}
