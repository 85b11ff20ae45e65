import type { Plugin } from "rolldown";
import { packagePath } from "../system/package-path.js";

/** A minified script for a page, from source whose imports resolve as those of this package do. */
export async function bundle(source: string): Promise<string> {
  // Loaded on demand, to keep the bundler's threads and memory out of the timed suites.
  const { build } = await import("rolldown");
  // No such file exists; its place in this package decides how its import resolves.
  const entryPath = packagePath("bundle-entry.js");
  const entry: Plugin = {
    name: "entry",
    resolveId: (id) => (id === entryPath ? id : id === "./garbage.js" ? packagePath("dist/browser/garbage.js") : null),
    load: (id) => (id === entryPath ? source : null),
  };
  const { output } = await build({
    input: entryPath,
    platform: "browser",
    plugins: [entry],
    write: false,
    output: { format: "esm", minify: true },
    // An import that does not resolve is only a warning, and would leave a flatteringly small bundle.
    onLog: (level, log, handle) => handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
  });
  return output.map((file) => (file.type === "chunk" ? file.code : "")).join("");
}
