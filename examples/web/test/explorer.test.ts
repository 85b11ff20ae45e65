import { symbolLabel, treeToSvg } from "@huffpack/draw";
import { assignCodes, buildTree, countSymbols, encodeBits } from "@huffpack/wasm/explain";
import { expect, test } from "vitest";
import { rowsOf } from "./support/actions.js";
import { describeInChromium, openPage } from "./support/browser.js";

async function openWithText(text) {
  const page = await openPage();
  await page.getByLabel("Type some text").fill(text);
  return page;
}

const bitsOf = async (page) => (await page.locator("#bits code").allTextContents()).join("");

describeInChromium("explorer", () => {
  test("the table, the bits and the summary follow each key", async () => {
    const page = await openWithText("aabcbaa");
    await page.keyboard.type("b");
    expect(await rowsOf(page, "#codes")).toEqual([
      ["a", "4", "0"],
      ["b", "3", "11"],
      ["c", "1", "10"],
    ]);
    expect(await bitsOf(page)).toBe("001110110011");
    expect(await page.textContent("#text-summary")).toContain("64 bits as UTF-8, 12 bits coded");
  });

  test.each([
    ["no text", ""],
    ["one symbol", "aaaa"],
    ["emoji", "😀😀 🎉\né"],
    ["markup", '</svg><img src="x"><b>&amp;'],
  ])("%s gives the library's drawing and bits", async (_, text) => {
    const page = await openWithText(text);
    const tree = buildTree(countSymbols(text));
    const isSameDrawing = await page.$eval(
      "#tree svg",
      (shown, svg) => shown.isEqualNode(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement),
      treeToSvg(tree),
    );
    expect(isSameDrawing).toBe(true);
    expect(await bitsOf(page)).toBe(encodeBits(text, assignCodes(tree)));
    const shownSymbols = (await rowsOf(page, "#codes")).map(([symbol]) => symbol);
    expect(shownSymbols.sort()).toEqual([...new Set(text)].map(symbolLabel).sort());
    expect(await page.locator("#bits small").allTextContents()).toEqual([...text].map(symbolLabel));
    expect(await page.textContent("#text-summary")).not.toContain("NaN");
    expect(await page.locator("main img, main b").count()).toBe(0);
  });

  test("long text is counted in full and shown in part", async () => {
    const alphabet = Array.from({ length: 1000 }, (_, index) => String.fromCodePoint(0x4e00 + index)).join("");
    const page = await openWithText(alphabet + "ab ".repeat(30_000));
    const rows = await rowsOf(page, "#codes");
    expect(rows).toHaveLength(256);
    expect(rows[0].slice(0, 2)).toEqual(["a", "30,000"]);
    expect(await page.textContent("#codes-note")).toContain("256 of 1,003");
    expect(await page.textContent("#tree")).toContain("up to 256 different symbols");
    expect(await page.locator("#bits code").count()).toBe(500);
    expect(await page.textContent("#bits-note")).toContain("first 500");
  });
});
