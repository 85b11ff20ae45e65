import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { compress } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { zstdCompress } from "@huffpack/wasm/zstd";
import { expect, onTestFinished, test } from "vitest";
import { choose, download, downloadLink, drop, pick, setLevel } from "./support/actions.js";
import { describeInChromium, openPage } from "./support/browser.js";
import { prose } from "./support/inputs.js";

const original = prose(600_000);
const packed = compress(original);

async function expectDownload(page, name, bytes) {
  const result = await download(page);
  expect(result.name).toBe(name);
  expect(result.bytes.equals(bytes), "the downloaded bytes are the library's").toBe(true);
}

/** Starts a job that would take minutes, and waits until it is part of the way through. */
async function startLongJob(page) {
  await choose(page, "js");
  await setLevel(page, 9);
  await drop(page, "huge.txt", original, 4000);
  await page.waitForFunction(() => document.querySelector("progress").value > 0);
  expect(await page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeLessThan(1);
  // Otherwise a test could not tell workers that were stopped from ones that were never seen.
  await expect.poll(() => page.workers().some((worker) => worker.url().startsWith("blob:"))).toBe(true);
}

describeInChromium("files", () => {
  test.each([
    ["wasm", 1],
    ["wasm", 9],
    ["js", 1],
    ["js", 6],
  ])("%s at level %i gives the library's bytes, and restores them", async (backend, level) => {
    const page = await openPage();
    await choose(page, backend);
    await setLevel(page, level);
    const expected = compress(original, { level });
    await pick(page, "notes.txt", original);
    await expectDownload(page, "notes.txt.hfp", expected);
    expect(await page.textContent("#status")).toContain(`with ${backend} at level ${level}`);
    await pick(page, "notes.txt.hfp", expected);
    await expectDownload(page, "notes.txt", original);
  });

  test.each(["wasm", "js"])("%s writes gzip, at level 6 unless told", async (backend) => {
    const page = await openPage();
    await choose(page, backend);
    await choose(page, "gzip");
    await pick(page, "notes.txt", original);
    await expectDownload(page, "notes.txt.gz", gzip(original));
    await page.getByText("with huffpack at level 6 of .gz").waitFor();
    await setLevel(page, 1);
    await expectDownload(page, "notes.txt.gz", gzip(original, { level: 1 }));
  });

  test.each([
    ["notes.txt.gz", "notes.txt"],
    ["src.TGZ", "src.tar"],
    ["notes.bin", "notes.bin.restored"],
  ])("zlib's %s is restored as %s", async (name, restoredName) => {
    const page = await openPage();
    await pick(page, name, gzipSync(original));
    await expectDownload(page, restoredName, original);
  });

  test("Zstandard is written and opened", async () => {
    const [page, text] = [await openPage(), prose(5000)];
    await choose(page, "zstd");
    await setLevel(page, 19);
    await pick(page, "a.txt", text);
    const packed = await download(page);
    expect(packed).toEqual({ name: "a.txt.zst", bytes: Buffer.from(zstdCompress(text, { level: 19 })) });
    await pick(page, packed.name, packed.bytes);
    await page.getByText("Restored").waitFor();
    expect(await download(page)).toEqual({ name: "a.txt", bytes: text });
  });

  test.each([
    ["an xz file", "fd377a585a00"],
    ["a bzip2 file", "425a6839"],
    ["a 7z archive", "377abcaf271c"],
  ])("%s is called so, and not compressed again", async (title, start) => {
    const page = await openPage();
    await pick(page, "download", Buffer.from(start, "hex"));
    await expect.poll(() => page.getByRole("alert").textContent()).toContain(`This is ${title}`);
  });

  test("an empty file is compressed like any other", async () => {
    const page = await openPage();
    await pick(page, "empty.txt", []);
    await expectDownload(page, "empty.txt.hfp", compress(""));
    expect(await page.textContent("#status")).toContain("0 bytes to 8 bytes with wasm");
  });

  test("a dropped file of many batches is restored whole", async () => {
    const page = await openPage();
    await drop(page, "large.hfp", packed, 70);
    await expectDownload(page, "large", Buffer.concat(Array(70).fill(original)));
  });

  test.each([
    ["with its name in capitals", "NOTES.HFP", "NOTES", original],
    ["by its first bytes", "notes.bin", "notes.bin.restored", original],
    ["with no other name", ".hfp", "restored", original],
    ["of an empty original", "nothing.hfp", "nothing", Buffer.alloc(0)],
  ])("a .hfp is recognised %s", async (_, name, restoredName, content) => {
    const page = await openPage();
    await pick(page, name, compress(content));
    await expectDownload(page, restoredName, content);
  });

  test("changing a setting redoes the job, and can override the action", async () => {
    const page = await openPage();
    await pick(page, "notes.hfp", packed);
    await downloadLink(page).waitFor();
    await choose(page, "Compress");
    await expectDownload(page, "notes.hfp.hfp", compress(packed));
    await pick(page, "notes.txt", original);
    await choose(page, "Restore");
    await expect.poll(() => page.getByRole("alert").textContent()).toContain("not a huffpack file");
  });

  test.each([
    ["damaged", "bad.hfp", packed.with(200_000, packed[200_000] ^ 0xff), "is damaged"],
    ["truncated", "bad.hfp", packed.subarray(0, -1), "ends too soon"],
    ["truncated gzip", "bad.gz", gzipSync(original).subarray(0, -1), "ends too soon"],
    ["foreign", "bad.hfp", original, "not a huffpack file"],
    // Only its name can make the page try to restore this one.
    ["foreign, upper-case", "BAD.HFP", original, "not a huffpack file"],
    ["newer", "bad.hfp", packed.with(4, 2), "newer huffpack"],
    ["overlong", "bad.hfp", Buffer.concat([packed, Buffer.from("more")]), "other data after its end"],
    ["empty .hfp", "bad.hfp", [], "empty, so there is nothing to restore"],
  ])("%s file: a plain message, no download, and the page still works", async (_, name, bytes, message) => {
    const page = await openPage();
    await pick(page, "earlier.txt", original);
    await downloadLink(page).waitFor();
    await pick(page, name, bytes);
    await expect.poll(() => page.getByRole("alert").textContent()).toContain(message);
    expect(await page.locator("a[href]").count()).toBe(0);
    await pick(page, "good.hfp", packed);
    await expectDownload(page, "good", original);
    expect(await page.textContent("#problem")).toBe("");
  });

  test("a file that has gone since it was picked gets a plain message", async () => {
    const folder = await mkdtemp(join(tmpdir(), "huffpack-web-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const path = join(folder, "notes.txt");
    await writeFile(path, original);
    const page = await openPage();
    await page.getByLabel("Choose a file").setInputFiles(path);
    await expectDownload(page, "notes.txt.hfp", packed);
    await rm(path);
    await setLevel(page, 2);
    await expect.poll(() => page.getByRole("alert").textContent()).toContain("could not be read");
  });

  test("cancelling stops the worker, and the job can be started again", async () => {
    const page = await openPage();
    await startLongJob(page);
    await page.getByRole("button", { name: "Cancel" }).press("Enter");
    await expect.poll(() => page.workers().length).toBe(0);
    expect(await page.textContent("#status")).toBe("Cancelled.");
    expect(await page.locator("a[href]").count()).toBe(0);
    await page.keyboard.press("Enter");
    await page.getByText("Compressing 2.4 GB").waitFor();
  });

  test("picking another file mid-run ends the first job", async () => {
    const page = await openPage();
    await startLongJob(page);
    const firstWorkers = page.workers();
    await pick(page, "small.hfp", packed);
    await page.getByText("Measured on all 600 kB").waitFor();
    await expect.poll(() => page.workers().filter((worker) => firstWorkers.includes(worker)).length).toBe(0);
    expect(await page.textContent("#file-name")).toBe("small.hfp");
    await expectDownload(page, "small", original);
  });

  test("a file name stays text", async () => {
    const page = await openPage();
    const name = '<img src="x"><b>&amp;.txt';
    await pick(page, name, original);
    await downloadLink(page).waitFor();
    expect(await page.textContent("#file-name")).toBe(name);
    expect(await page.locator("main img, main b").count()).toBe(0);
  });

  test("without WebAssembly it says so, and gives the same bytes", async () => {
    const page = await openPage({ headers: { "content-security-policy": "script-src 'self'" } });
    expect(await page.getByText("WebAssembly cannot run here").isVisible()).toBe(true);
    expect(await page.getByRole("radio", { name: "wasm" }).isDisabled()).toBe(true);
    await pick(page, "notes.txt", original);
    await expectDownload(page, "notes.txt.hfp", packed);
    expect(await page.textContent("#status")).toContain("with js");
    await page.getByRole("row", { name: /^wasm.*Not available/ }).waitFor();
  });
});
