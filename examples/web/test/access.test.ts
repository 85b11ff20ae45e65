import { compress } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { download, downloadLink, pick } from "./support/actions.js";
import { describeInChromium, openPage } from "./support/browser.js";
import { prose } from "./support/inputs.js";

const original = prose(50_000);

describeInChromium("access", () => {
  test("a file can be picked, set up and downloaded by keyboard alone", async () => {
    const page = await openPage();
    const chooser = page.waitForEvent("filechooser");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Space");
    await (await chooser).setFiles({ name: "notes.txt", mimeType: "text/plain", buffer: original });
    for (const key of ["Tab", "Tab", "Tab", "Tab", "ArrowRight", "Tab", "ArrowRight", "ArrowRight"])
      await page.keyboard.press(key);
    await page.getByRole("status").filter({ hasText: "with js at level 3" }).waitFor();
    await page.keyboard.press("Tab");
    const { bytes } = await download(page, () => page.keyboard.press("Enter"));
    expect(bytes.equals(compress(original, { level: 3 }))).toBe(true);
  });

  test("the focus moves from the sample button to the download", async () => {
    const page = await openPage();
    await page.getByRole("button", { name: "Try a sample" }).press("Enter");
    await downloadLink(page).waitFor();
    expect((await download(page, () => page.keyboard.press("Enter"))).name).toBe("sample-readings.csv.hfp");
  });

  test("a double click on the sample does not cancel it", async () => {
    const page = await openPage();
    await page.getByRole("button", { name: "Try a sample" }).scrollIntoViewIfNeeded();
    await page.getByRole("button", { name: "Try a sample" }).dblclick({ position: { x: 60, y: 20 } });
    await page.getByText(/Compressed|Cancelled/).waitFor();
    expect(await page.textContent("#status")).toContain("Compressed");
  });

  test.each([
    ["notes.txt", ".download"],
    ["damaged.gz", "#problem:not(:empty)"],
  ])("on a phone, the outcome for %s comes into view", async (name, selector) => {
    const page = await openPage({ viewport: { width: 360, height: 640 } });
    await pick(page, name, original);
    await page.locator(selector).waitFor();
    const { y, height } = await page.locator(selector).boundingBox();
    expect([y >= 0, y + height <= 640]).toEqual([true, true]);
  });

  test("after Back, the tree is that of the text in the box", async () => {
    const page = await openPage();
    await page.getByLabel("Type some text").fill("zzzq");
    const summary = await page.textContent("#text-summary");
    await page.goto("about:blank");
    await page.goBack();
    expect(await page.inputValue("#text")).toBe("zzzq");
    await expect.poll(() => page.textContent("#text-summary")).toBe(summary);
  });

  test.each([320, 390, 900])("nothing scrolls sideways at a width of %i", async (width) => {
    const page = await openPage({ viewport: { width, height: 700 } });
    await pick(page, `${"long".repeat(50)}.txt`, original);
    await page.getByLabel("Type some text").fill("Sphinx of black quartz, judge my vow!".repeat(20));
    await page.getByText("Measured on").waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
});
