// A rolldown plugin that gives a file its own copy of what it imports from core as `#copy/PATH`, with all that this
// imports in turn.
//
// A kernel is a closure over a workspace. While a function has only one closure, V8 treats the workspace's views as
// constants. With a second, for another workspace, the match search measured 40% slower for both.
import { readFileSync } from "node:fs";

const COPY_MARK = "?copy";

export function copyKernels() {
  return {
    name: "copy-kernels",
    async resolveId(source, importer) {
      const isCopied = source.startsWith("#copy/") || (source.startsWith(".") && importer?.endsWith(COPY_MARK));
      if (!isCopied) return null;
      const { id } = await this.resolve(source.replace("#copy/", "#core/"), importer.replace(COPY_MARK, ""));
      return id + COPY_MARK;
    },
    load(id) {
      return id.endsWith(COPY_MARK)
        ? { code: readFileSync(id.replace(COPY_MARK, ""), "utf8"), moduleType: "ts" }
        : null;
    },
  };
}
