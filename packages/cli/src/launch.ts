#!/usr/bin/env node
// Loads the bundle with V8's code cache, since compiling it takes a third as long as Node's own start. The build
// writes a cache for the Node that it ran on; any other compiles from source.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const modules = new Map<string, { exports: unknown }>();

function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let module = modules.get(name);
  if (module === undefined) {
    module = { exports: {} };
    modules.set(name, module);
    const filename = join(__dirname, name);
    const cachePath = `${filename}.${process.version}-${process.arch}.cache`;
    const source = `(function (exports, require, module, __filename) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(source, {
      filename: name,
      cachedData: existsSync(cachePath) ? readFileSync(cachePath) : undefined,
    });
    script.runInThisContext()(module.exports, load, module, filename);
  }
  return module.exports;
}

load("./main.cjs");
