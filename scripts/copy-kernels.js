// A rolldown plugin that gives each folder of core its own copy of what it imports as `#copy/PATH`, with all that this
// imports in turn.
//
// A kernel is a closure over a workspace. While a function has only one closure, V8 treats the workspace's views as
// constants. With a second, for another workspace, the match search measured 40% slower for both.
import { readFileSync } from "node:fs";

const COPY_MARK = /\?\w+$/;

/** What follows the path of a file that is copied for this importer, such as "?gzip". */
function markFor(source, importer) {
  if (source.startsWith("#copy/")) return `?${/.*\bsrc[\\/](\w+)/.exec(importer)[1]}`;
  return source.startsWith(".") ? importer?.match(COPY_MARK)?.[0] : undefined;
}

export function copyKernels() {
  return {
    name: "copy-kernels",
    async resolveId(source, importer) {
      const mark = markFor(source, importer);
      if (mark === undefined) return null;
      const { id } = await this.resolve(source.replace("#copy/", "#core/"), importer.replace(COPY_MARK, ""));
      return id + mark;
    },
    load(id) {
      return COPY_MARK.test(id) ? { code: readFileSync(id.replace(COPY_MARK, ""), "utf8"), moduleType: "ts" } : null;
    },
  };
}
