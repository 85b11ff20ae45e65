#!/usr/bin/env node
// Loads the bundle with V8's code cache, which spares a short run about a fifth of its time. The build writes a cache
// for the Node that it ran on; any other compiles from source.
//
// V8 checks neither that a cache is whole nor that it was made from this source, beyond the source's length. So a
// cache file holds the source and then V8's data twice, and is used only if all of that agrees. Comparing copies
// takes less time than loading a hash function would.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const modules = new Map<string, { exports: unknown }>();

function verifiedCache(filename: string, source: Buffer): Buffer | undefined {
  let cache: Buffer;
  try {
    cache = readFileSync(`${filename}.${process.version}-${process.platform}-${process.arch}.cache`);
  } catch {
    return undefined;
  }
  const copies = cache.subarray(source.length);
  const data = copies.subarray(0, copies.length >> 1);
  const isSound = source.equals(cache.subarray(0, source.length)) && data.equals(copies.subarray(data.length));
  return isSound && data.length > 0 ? data : undefined;
}

function load(name: string): unknown {
  if (!name.startsWith("./")) return require(name);
  let module = modules.get(name);
  if (module === undefined) {
    module = { exports: {} };
    modules.set(name, module);
    const filename = join(__dirname, name);
    const source = readFileSync(filename);
    const script = new Script(`(function (exports, require, module, __filename) {${source}\n})`, {
      filename: name,
      cachedData: verifiedCache(filename, source),
    });
    script.runInThisContext()(module.exports, load, module, filename);
  }
  return module.exports;
}

load("./main.cjs");
