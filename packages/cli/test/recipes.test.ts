// Runs each recipe of docs/recipes.md as it is printed, and looks at what it has done.
import { once } from "node:events";
import fs from "node:fs";
import { createServer, get } from "node:http";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { tar, untar } from "@huffpack/wasm/tar";
import { unzip, zip } from "@huffpack/wasm/zip";
import { zstdCompress, zstdDecompress } from "@huffpack/wasm/zstd";
import { expect, onTestFinished, test } from "vitest";
import { writeZip } from "../../../tests/codec/fuzz/writer/zip.js";
import { expectBytes, file, list, path, prose, read, readText, shell, start, tree } from "./support.js";

const page = fs.readFileSync(new URL("../../../docs/recipes.md", import.meta.url), "utf8");
const RECIPES = Object.fromEntries(
  [...page.matchAll(/^## (.*)\n\n```\w+\n([\s\S]*?)^```/gm)].map(([, title, code]) => [title, code]),
);
const text = prose(100_000);
const tested = [];

function testRecipe(title, check) {
  tested.push(title);
  test(title, () => check(RECIPES[title]));
}

const runCommands = (commands) => expect(shell(`set -e\n${commands}`)).toMatchObject({ status: 0 });

/** Starts a program that has the recipe's exports as `recipe`. */
function startWith(code, program) {
  if (!fs.existsSync(path("node_modules"))) {
    fs.mkdirSync(path("node_modules"));
    fs.symlinkSync(fileURLToPath(new URL("..", import.meta.url)), path("node_modules/huffpack"), "junction");
  }
  file("recipe.mjs", code);
  return start([], { command: file("program.mjs", `import * as recipe from "./recipe.mjs"; ${program}`) });
}

/** Gives the value of an expression, or the code or name of its error. */
async function valueWith(code, expression) {
  const program = `console.log(JSON.stringify(await (async () => ${expression})().catch(({ code, name }) => code ?? name) ?? null));`;
  const { status, stdout, stderr } = await startWith(code, program).ended;
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

async function serve(body) {
  const server = createServer((_, response) => response.end(body));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `"http://127.0.0.1:${server.address().port}/"`;
}

testRecipe("Back up and restore a folder", (commands) => {
  fs.chmodSync(path(file("photos/2020/a.txt", text)), 0o600);
  fs.symlinkSync("2020/a.txt", path("photos/best"));
  runCommands(commands);
  expectBytes(read("restored/photos/best"), text);
  expect(fs.statSync(path("restored/photos/2020/a.txt")).mode & 0o777).toBe(0o600);
});

testRecipe("Unpack a download", async (code) => {
  const release = gzipSync(tar({ "app-1.0/notes.txt": text }));
  expect(await valueWith(code, `recipe.unpack(${await serve(release.subarray(0, -9))}, "cut")`)).toBe("TRUNCATED");
  expect(list()).not.toContain("cut");
  await valueWith(code, `recipe.unpack(${await serve(release)}, "app")`);
  expectBytes(read("app/notes.txt"), text);
});

testRecipe("Make a release archive", (commands) => {
  for (const name of ["main.js", ".git/HEAD", "build.log"]) file(`app-1.0/${name}`, name);
  const archives = ["app-1.0.tar.gz", "app-1.0.zip"];
  runCommands(commands);
  const first = archives.map(read);
  for (const files of [untar(gunzipSync(first[0])), unzip(first[1])])
    expect([...files.keys()]).toEqual(["app-1.0/main.js"]);
  for (const name of archives) fs.rmSync(path(name));
  fs.utimesSync(path("app-1.0/main.js"), 1e9, 1e9);
  runCommands(commands);
  expect(archives.map(read)).toEqual(first);
});

testRecipe("Serve compressed responses", async (code) => {
  file("page.html", text);
  const server = `import { createServer } from "node:http";
    const server = createServer((request, response) => recipe.sendFile(request, response, "page.html"));
    server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;
  const [port] = await once(startWith(code, server).child.stdout, "data");
  async function ask(accepted) {
    const [response] = await once(
      get(`http://127.0.0.1:${Number(port)}/`, { headers: { "accept-encoding": accepted } }),
      "response",
    );
    return [response.headers["content-encoding"], await buffer(response)];
  }
  const [[encoding, packed], [none, plain]] = [await ask("deflate, gzip, br"), await ask("gzip;q=0")];
  expect([encoding, none]).toEqual(["gzip", undefined]);
  for (const body of [gunzipSync(packed), plain]) expectBytes(body, text);
});

testRecipe("Precompress assets", async (code) => {
  for (const name of ["js/main.js", "logo.png"]) file(`dist/${name}`, text);
  await valueWith(code, "null");
  expect(tree("dist")).toEqual(["js", "js/main.js", "js/main.js.gz", "js/main.js.zst", "logo.png"]);
  expectBytes(gunzipSync(read("dist/js/main.js.gz")), text);
  expectBytes(zstdDecompress(read("dist/js/main.js.zst")), text);
});

testRecipe("Read zstd data in a page", async (code) => {
  expect(await valueWith(code, `recipe.loadJson(${await serve(zstdCompress('{"a":[1,2]}'))})`)).toEqual({ a: [1, 2] });
});

testRecipe("Accept an untrusted upload", async (code) => {
  const accept = (archive) => valueWith(code, `recipe.acceptUpload("${file("upload.zip", archive)}", "new/files")`);
  expect(await accept(writeZip([{ name: "../x" }]))).toBe("UNSAFE_NAME");
  expect(await accept(writeZip([{ size: 100_000_001 }]))).toBe("OUTPUT_TOO_LARGE");
  expect(await accept(zip(Array.from({ length: 10_001 }, (_, index) => [`${index}`, ""])))).toBe("RangeError");
  expect(list()).not.toContain("new");
  expect(await accept(zip([["a", "text"], { name: "link", kind: "link", data: "a" }]))).toBe(null);
  expect([list("new/files"), readText("new/files/a")]).toEqual([["a"], "text"]);
});

testRecipe("Switch from JSZip or fflate", async (code) => {
  expect(await valueWith(code, "recipe")).toEqual({ notes: "some text", names: ["docs/notes.txt"] });
});

test("every recipe is tested", () => {
  expect(page.match(/(?<=^## ).*/gm)).toEqual(tested);
});
