import { expect, test } from "vitest";
import { file, install, list, path, preloaded, read, readText, succeed } from "./support.js";

/** Says on standard error whether V8 took a cache for the main bundle. */
const reportingCache = () =>
  preloaded(`const vm = require("vm");
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        if (options.filename === "./main.cjs") fs.writeSync(2, this.cachedDataRejected === false ? "cache" : "source");
      }
    };`);

function copyWithCache(context) {
  const command = install(path("copy"));
  const name = `main.cjs.${process.version}-${process.platform}-${process.arch}.cache`;
  context.skip(!list("copy").includes(name), "needs the Node that built the command");
  return { cache: `copy/${name}`, help: () => succeed(["--help"], { command, ...reportingCache() }) };
}

test("a sound code cache is used, and one that is damaged anywhere is not", (context) => {
  const { cache, help } = copyWithCache(context);
  const { stdout, stderr } = help();
  expect(stderr).toBe("cache");
  const sound = read(cache);
  const zeroed = [0.1, 0.5, 0.9]
    .map((share) => Math.round(share * sound.length))
    .map((at) => Buffer.from(sound).fill(0, at, at + 4096));
  for (const damaged of [...zeroed, sound.subarray(0, -2), sound.subarray(0, read("copy/main.cjs").length), ""]) {
    file(cache, damaged);
    expect(help()).toMatchObject({ stdout, stderr: "source" });
  }
});

test("an edit that keeps the bundle's length takes effect", (context) => {
  const { help } = copyWithCache(context);
  file("copy/main.cjs", readText("copy/main.cjs").replace("Fast lossless", "Slow lossless"));
  expect(help().stdout).toContain("Slow lossless");
});

test("a plain run loads none of the slow built-in modules", () => {
  const listing = preloaded('before("linkSync", () => fs.writeSync(2, process.moduleLoadList.join("\\n")));');
  const { stderr } = succeed([file("a", "a")], listing);
  expect(stderr).toMatch(/^NativeModule fs$/m);
  expect(stderr).not.toMatch(/^NativeModule (child_process|crypto|zlib|tty|worker_threads)$/m);
});
