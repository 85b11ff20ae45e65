import { mkdirSync, mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compress } from "@huffpack/wasm";
import { gzip } from "@huffpack/wasm/gzip";
import { tar } from "@huffpack/wasm/tar";
import { openZip, unzip, zip } from "@huffpack/wasm/zip";
import { zipPassword } from "@huffpack/wasm/zip/node";
import { zstdCompress } from "@huffpack/wasm/zstd";
import { expect, onTestFinished, test } from "vitest";
import { listEntries } from "../src/worker/read-archive.js";
import { choose, download, downloadLink, drop, dropPaths, pick, rowsOf, setLevel } from "./support/actions.js";
import { describeInChromium, openPage } from "./support/browser.js";
import { prose } from "./support/inputs.js";

const TIME = new Date("2021-03-04T05:06:07Z");
const METHOD_OFFSET = 10;
const CRC_OFFSET = 16;

const short = prose(5000);
const long = prose(3_000_000);

/** Makes files, and folders for the names that end in a slash. Returns the folder that holds them. */
function onDisk(contents) {
  const root = mkdtempSync(join(tmpdir(), "huffpack-web-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(contents)) {
    const path = join(root, name);
    mkdirSync(name.endsWith("/") ? path : dirname(path), { recursive: true });
    if (!name.endsWith("/")) writeFileSync(path, data);
    utimesSync(path, TIME, TIME);
  }
  return root;
}

/** An archive of two entries, with one byte changed in the directory's header of the first. */
function withChangedHeader(offset, change) {
  const archive = Buffer.from(zip({ "bad.txt": short, "good.txt": short }));
  const at = archive.indexOf("PK\x01\x02") + offset;
  return archive.with(at, change(archive[at]));
}

const saveButton = (page, name) => page.getByRole("button", { name: `Save ${name}`, exact: true });
const save = (page, name) => download(page, () => saveButton(page, name).click());
const expectAlert = (page, text) => expect.poll(() => page.getByRole("alert").textContent()).toContain(text);

test("listing reads only the end of an archive", async () => {
  const archive = new Blob([zip({ "long.txt": long }, { level: 0 })]);
  const starts = [];
  const slice = (start, end) => starts.push(start) && archive.slice(start, end);
  expect(await listEntries({ file: { size: archive.size, slice }, format: { name: "zip" } })).toMatchObject([
    { name: "long.txt", size: long.length },
  ]);
  expect(Math.min(...starts)).toBeGreaterThan(archive.size - 100_000);
});

describeInChromium("zipping", () => {
  test("a picked folder says what is left out, and the next single file gets the earlier format again", async () => {
    const page = await openPage();
    await setLevel(page, 3);
    await page.locator("#folder").setInputFiles(join(onDisk({ "site/a.txt": short }), "site"));
    await expect.poll(() => page.textContent("#status")).toContain("links and empty folders");
    await pick(page, "a.txt", short);
    await page.getByRole("status").filter({ hasText: "Compressed" }).waitFor();
    expect(await download(page)).toEqual({ name: "a.txt.hfp", bytes: Buffer.from(compress(short, { level: 3 })) });
  });

  test("a dropped folder keeps its files, times and empty folders", async () => {
    // A browser lists a folder 100 entries at a time.
    const many = Object.fromEntries(Array.from({ length: 250 }, (_, index) => [`site/many/${index}`, `${index}`]));
    const files = { "site/é.txt": short, "site/a/long.txt": long, "site/nothing": "", ...many };
    const page = await openPage();
    await dropPaths(page, [join(onDisk({ ...files, "site/a/empty/": "" }), "site")]);
    const { name, bytes } = await download(page);
    expect(name).toBe("site.zip");
    expect(await page.textContent("#status")).toMatch(
      /^Zipped 253 files, 3.01 MB to .* with wasm at level 6\. Browsers hide a folder's links,/,
    );

    const archive = await openZip(bytes);
    const folders = ["site/", "site/a/", "site/a/empty/", "site/many/"];
    expect(archive.entries.map((entry) => entry.name)).toEqual([...folders, ...Object.keys(files)].sort());
    for (const [path, data] of Object.entries(files)) {
      expect(Buffer.from(data).equals(await archive.get(path).bytes()), path).toBe(true);
      expect(archive.get(path).mtime).toEqual(TIME);
    }
    expect(archive.get("site/a/empty/").mtime).toEqual(TIME);
  });

  test("files and folders can be dropped together", async () => {
    const root = onDisk({ "b.txt": "b", "a/inner.txt": "inner" });
    const page = await openPage();
    await dropPaths(page, [join(root, "b.txt"), join(root, "a")]);
    const { name, bytes } = await download(page);
    expect([name, ...unzip(bytes).keys()]).toEqual(["files.zip", "a/inner.txt", "b.txt"]);
  });

  test("a folder can be picked", async () => {
    const page = await openPage();
    const chooser = page.waitForEvent("filechooser");
    await page.getByRole("button", { name: "Choose a folder" }).press("Enter");
    await (await chooser).setFiles(join(onDisk({ "site/a/only.txt": short }), "site"));
    const { name, bytes } = await download(page);
    expect(name).toBe("site.zip");
    expect((await openZip(bytes)).entries).toMatchObject([{ name: "site/a/only.txt", size: 5000, mtime: TIME }]);
  });

  test("several picked files follow the settings, and only zip can hold them", async () => {
    const root = onDisk({ "a.txt": short, "b.txt": short });
    const page = await openPage();
    await choose(page, "js");
    await page.getByLabel("Choose a file").setInputFiles([join(root, "a.txt"), join(root, "b.txt")]);
    await downloadLink(page).waitFor();
    await setLevel(page, 1);
    const { bytes } = await download(page);
    expect(await page.textContent("#status")).toContain("with js at level 1");
    const sizes = async (archive) => (await openZip(archive)).entries.map((entry) => entry.compressedSize);
    expect(await sizes(bytes)).toEqual(await sizes(zip({ a: short, b: short }, { level: 1 })));
    await choose(page, "gzip");
    await expectAlert(page, "Only zip can hold");
    await choose(page, "Restore");
    await expectAlert(page, "Only one file can be restored");
  });

  test("one file is zipped if zip is chosen", async () => {
    const page = await openPage();
    await choose(page, "zip");
    await pick(page, "notes.txt", short);
    const { name, bytes } = await download(page);
    expect(name).toBe("notes.txt.zip");
    expect(short.equals(unzip(bytes).get("notes.txt"))).toBe(true);
  });

  test("two files of one name get a plain message", async () => {
    const root = onDisk({ "a/same.txt": "a", "b/same.txt": "b" });
    const page = await openPage();
    await page.getByLabel("Choose a file").setInputFiles([join(root, "a/same.txt"), join(root, "b/same.txt")]);
    await expectAlert(page, "have the same name");
  });

  test("a folder that has gone gets a plain message", async () => {
    const folder = join(onDisk({ "site/a.txt": "a" }), "site");
    const page = await openPage();
    await dropPaths(page, [folder]);
    await downloadLink(page).waitFor();
    rmSync(folder, { recursive: true });
    await setLevel(page, 2);
    await expectAlert(page, "A folder could not be read");
  });

  test("a long job shows its progress, and can be cancelled", async () => {
    const page = await openPage();
    await choose(page, "zip");
    await drop(page, "huge.txt", long, 800);
    await page.waitForFunction(() => document.querySelector("progress").value > 0);
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect.poll(() => page.workers().length).toBe(0);
    expect(await page.textContent("#status")).toBe("Cancelled.");
  });
});

describeInChromium("a zip's entries", () => {
  test("they are listed and saved, and another file brings the comparison back", async () => {
    const entries = [{ name: "docs/" }, { name: "docs/long.txt", data: long }, { name: "nothing", data: "" }];
    const page = await openPage({ timezoneId: "UTC" });
    await pick(page, "DOCS.ZIP", zip([...entries, { name: "latest", kind: "link", data: "docs" }], { mtime: TIME }));
    await page.getByText("This zip archive holds 2 files, 3 MB in all.").waitFor();
    const time = expect.stringMatching(/^Mar 4, 2021.*05:06$/);
    expect(await rowsOf(page, "#entries")).toEqual([
      ["docs/", "folder", time, ""],
      ["docs/long.txt", "3 MB", time, "Save"],
      ["nothing", "0 bytes", time, "Save"],
      ["latest", "link", time, ""],
    ]);
    const { name, bytes } = await save(page, "docs/long.txt");
    expect([name, bytes.equals(long)]).toEqual(["long.txt", true]);
    expect(await save(page, "nothing")).toEqual({ name: "nothing", bytes: Buffer.alloc(0) });

    await pick(page, "notes.txt", short);
    await page.getByText("Measured on").waitFor();
    expect(await page.getByLabel("Filter by name").isVisible()).toBe(false);
  });

  test("a document that is a zip is compressed, unless Restore is chosen", async () => {
    const document = zip({ "word/document.xml": short });
    const page = await openPage();
    await pick(page, "letter.docx", document);
    expect((await download(page)).bytes.equals(compress(document))).toBe(true);
    await choose(page, "Restore");
    expect((await save(page, "word/document.xml")).bytes.equals(short)).toBe(true);
  });

  test("70,000 are shown a page at a time, and can be filtered and saved by keyboard", async () => {
    const page = await openPage();
    await pick(page, "many.zip", zip(Array.from({ length: 70_000 }, (_, index) => [`File-${index}.txt`, `${index}`])));
    await page.getByText("Showing 1 to 100 of 70,000.").waitFor();
    await page.getByRole("button", { name: "Next" }).press("Enter");
    const rows = await rowsOf(page, "#entries");
    expect([rows.length, rows[0][0]]).toEqual([100, "File-100.txt"]);
    for (const key of ["Shift+Tab", "Enter", "Enter"]) await page.keyboard.press(key);
    expect(await page.textContent("#entry-range")).toBe("Showing 1 to 100 of 70,000.");

    await page.getByLabel("Filter by name").fill("absent");
    expect(await page.textContent("#entry-range")).toBe("No name matches.");
    await page.getByLabel("Filter by name").fill("file-69999");
    for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
    expect(String((await download(page, () => page.keyboard.press("Enter"))).bytes)).toBe("69999");
  });

  test("names stay text, with their control characters escaped", async () => {
    const page = await openPage();
    await pick(page, "odd\x1b.zip", zip({ '<img src="x"><b>&amp;': "", "a\nb\u202etxt.exe": "" }));
    expect((await save(page, "a\\x0ab\\u{202e}txt.exe")).name).toBe("a_b_txt.exe");
    expect((await rowsOf(page, "#entries"))[0][0]).toBe('<img src="x"><b>&amp;');
    expect(await page.textContent("#file-name")).toBe("odd\\x1b.zip");
    expect(await page.textContent("#status")).toContain("a\\x0ab\\u{202e}txt.exe");
    expect(await page.locator("main img, main b").count()).toBe(0);
  });

  test("of two entries with one name, each can be saved", async () => {
    const archive = Buffer.from(zip({ "name-1": "first", "name-2": "second" })).toString("latin1");
    const page = await openPage();
    await pick(page, "twice.zip", Buffer.from(archive.replaceAll("name-2", "name-1"), "latin1"));
    expect(String((await download(page, () => saveButton(page, "name-1").last().click())).bytes)).toBe("second");
  });

  test.each([
    ["is stored by a method that this page lacks", withChangedHeader(METHOD_OFFSET, () => 12)],
    ["is damaged", withChangedHeader(CRC_OFFSET, (byte) => byte ^ 1)],
  ])("one that %s gets a plain message, and the next is still saved", async (fault, archive) => {
    const page = await openPage();
    await pick(page, "mixed.zip", archive);
    await saveButton(page, "bad.txt").click();
    await expectAlert(page, `bad.txt ${fault}, so it cannot be saved.`);
    expect(await page.locator("a[href]").count()).toBe(0);
    expect((await save(page, "good.txt")).bytes.equals(short)).toBe(true);
    expect(await page.textContent("#problem")).toBe("");
  });

  test("a password is asked for until it is right, and then serves every entry", async () => {
    const page = await openPage();
    await pick(page, "secret.zip", zip({ "a.txt": short, "b.txt": "two" }, { password: zipPassword("pässword") }));
    await saveButton(page, "a.txt").click();
    await expectAlert(page, "a.txt is encrypted. Type its password.");
    const type = (text) => page.keyboard.type(`${text}\n`);
    await type("wrong");
    await expectAlert(page, "That is not the password of a.txt.");
    expect((await download(page, () => type("pässword"))).bytes.equals(short)).toBe(true);
    expect(String((await save(page, "b.txt")).bytes)).toBe("two");
  });

  test("entries that are saved in quick succession all arrive, and a failure among them stays in view", async () => {
    const page = await openPage();
    const archive = Buffer.from(zip({ "bad.txt": short, "long.txt": long, "good.txt": short }));
    archive[archive.indexOf("PK\x01\x02") + CRC_OFFSET] ^= 1;
    await pick(page, "three.zip", archive);
    await saveButton(page, "good.txt").waitFor();
    const downloads = [];
    page.on("download", (started) => downloads.push(started));
    await page.$$eval("#entries button", (buttons) => buttons.map((button) => button.click()));
    await expect.poll(() => downloads.map((each) => each.suggestedFilename())).toEqual(["long.txt", "good.txt"]);
    expect(readFileSync(await downloads[0].path()).equals(long)).toBe(true);
    await expectAlert(page, "bad.txt is damaged");
  });

  test.each([
    ["x.tar", (bytes) => bytes],
    ["x.tgz", gzip],
    ["x.tar.zst", zstdCompress],
    ["download", compress],
  ])("the tar archive %s is listed, and its files and hard links are saved", async (name, wrap) => {
    const page = await openPage();
    await pick(
      page,
      name,
      wrap(tar([["d/long.txt", long], ["a.txt", short], { name: "h", kind: "hardlink", data: "a.txt" }])),
    );
    await expect.poll(() => page.textContent("#status")).toContain("This tar archive holds 3 files");
    expect((await save(page, "d/long.txt")).bytes.equals(long)).toBe(true);
    expect(await save(page, "h")).toEqual({ name: "h", bytes: short });
  });

  test("an archive that is cut short, foreign or empty says so", async () => {
    const page = await openPage();
    await pick(page, "short.zip", zip({ "a.txt": short }).subarray(0, -30));
    await expectAlert(page, "ends too soon");
    await pick(page, "foreign.zip", short);
    await expectAlert(page, "a zip file or a tar archive");
    await pick(page, "empty.zip", zip({}));
    await expect.poll(() => page.textContent("#status")).toContain("holds 0 files");
  });

  test("nothing scrolls sideways on a narrow screen", async () => {
    const page = await openPage({ viewport: { width: 320, height: 700 } });
    await pick(page, "long.zip", zip(Array.from({ length: 101 }, (_, index) => ["long".repeat(50) + index, ""])));
    await page.getByText("Showing 1 to 100").waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    expect(await page.$eval("#entry-pane", (pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
  });
});
