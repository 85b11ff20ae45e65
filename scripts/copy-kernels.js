// A rolldown plugin that gives a file its own copy of what it imports, with all that this imports in turn, where the
// import's line ends in "// own copy".
//
// A kernel is a closure over a workspace. While a function has only one closure, V8 treats the workspace's views as
// constants. With a second, for another workspace, the match search measured 40% slower for both.
import { readFileSync } from "node:fs";

const COPY_MARK = "?copy";

export function copyKernels() {
  return {
    name: "copy-kernels",
    async resolveId(source, importer) {
      if (!source.startsWith(".") || !importer?.match(/\.ts(\?|$)/)) return null;
      const isCopied =
        importer.endsWith(COPY_MARK) || readFileSync(importer, "utf8").includes(`"${source}"; // own copy`);
      return isCopied
        ? (await this.resolve(source, importer.replace(COPY_MARK, ""))).id.replace(COPY_MARK, "") + COPY_MARK
        : null;
    },
    load(id) {
      return id.endsWith(COPY_MARK)
        ? { code: readFileSync(id.replace(COPY_MARK, ""), "utf8"), moduleType: "ts" }
        : null;
    },
  };
}
