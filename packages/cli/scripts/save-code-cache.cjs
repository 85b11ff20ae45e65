// Preloaded into a run of the command. At its end, writes what V8 has compiled in the form that src/launch.ts reads.
const { readFileSync, writeFileSync } = require("node:fs");
const vm = require("node:vm");

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const path = `dist/${options.filename}`;
    process.on("exit", () => {
      const data = this.createCachedData();
      const cachePath = `${path}.${process.version}-${process.platform}-${process.arch}.cache`;
      writeFileSync(cachePath, Buffer.concat([readFileSync(path), data, data]));
    });
  }
};
