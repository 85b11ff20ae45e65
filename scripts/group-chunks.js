// A rolldown plugin that chooses the shared files of a library's build.
//
// Left to itself, rolldown makes a file for each set of entries that share some code. That came to a dozen for the gzip
// entry, and Node takes over half a millisecond to load each. So all that this entry needs goes into two files: what
// the main entry needs too, and the rest. Users' bundlers drop the unused parts of a file as they drop unused files.

/** Where a library has this entry, it is the second file. It is not for programs, so it may export more than it lists. */
const HOST_ENTRY = "gzip/internal";

const isEntryNamed = (name, id) => id.replaceAll("\\", "/").endsWith(`/src/${name}.ts`);

/** Whether an entry leads to the module `id` by its imports. */
function isNeededBy(name, id, graph) {
  const importers = new Set(graph.getModuleInfo(id)?.importers);
  for (const each of importers) for (const importer of graph.getModuleInfo(each).importers) importers.add(importer);
  return [...importers].some((each) => isEntryNamed(name, each));
}

function isForGzip(id, graph) {
  return isEntryNamed(HOST_ENTRY, id) || isNeededBy(HOST_ENTRY, id, graph) || isNeededBy("gzip", id, graph);
}

/** The command's bundler moves whole files, so these must not share one with what it needs for `.hfp`. */
function joinsGzipToCommand(id, graph) {
  const imports = graph.getModuleInfo(id)?.importedIds ?? [];
  return (
    !isEntryNamed("internal", id) &&
    isNeededBy("internal", id, graph) &&
    imports.some((each) => each.endsWith(HOST_ENTRY))
  );
}

function group(name, priority, belongs) {
  return { name: (id, graph) => (belongs(id, graph) ? name : null), debugName: name, priority };
}

export function groupChunks() {
  return {
    name: "group-chunks",
    // This lets any entry export more than it lists, so `generateBundle` checks that no other does.
    options(options) {
      return HOST_ENTRY in options.input ? { ...options, preserveEntrySignatures: "allow-extension" } : null;
    },
    outputOptions(options) {
      const common = group("common", 1, (id, graph) => isForGzip(id, graph) && isNeededBy("index", id, graph));
      const jobs = { ...group("gzip-jobs", -1, joinsGzipToCommand), includeDependenciesRecursively: false };
      return { ...options, codeSplitting: { groups: [common, group("gzip", 0, isForGzip), jobs] } };
    },
    generateBundle(_options, bundle) {
      for (const { isEntry, name, facadeModuleId, exports } of Object.values(bundle)) {
        if (!isEntry || name === HOST_ENTRY) continue;
        const listed = this.getModuleInfo(facadeModuleId).exports;
        const extra = exports.filter((each) => !listed.includes(each) && !each.startsWith("*"));
        if (extra.length > 0) this.error(`the entry ${name} also exports ${extra.join(", ")}`);
      }
    },
  };
}

/** For a small library with many entries: all of its code goes into one file, which each entry takes its names from. */
export function oneChunk() {
  return {
    name: "one-chunk",
    outputOptions: (options) => ({ ...options, codeSplitting: { groups: [{ name: "all" }] } }),
  };
}
