// Preloaded into a run of the command. At its end, writes what V8 has compiled where src/launch.ts looks for it.
const { writeFileSync } = require("node:fs");
const vm = require("node:vm");

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const cachePath = `dist/${options.filename}.${process.version}-${process.arch}.cache`;
    process.on("exit", () => writeFileSync(cachePath, this.createCachedData()));
  }
};
