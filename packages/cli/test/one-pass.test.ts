// The command's work on archives, with a format whose entries can be read only once and in order.
import { expect, test } from "vitest";
import { extract } from "../src/commands/extract.js";
import { Input } from "../src/files/input.js";
import { decompress, describe } from "../src/formats/archive-reading.js";
import { file, list, path, readText } from "./support.js";

const CONTENTS = { "a.txt": "first", "deep/b.txt": "second" };

const archive = {
  read(_input, { rm }, { isWanted }, use) {
    async function* entries() {
      for (const [name, text] of Object.entries(CONTENTS)) {
        let unread = Buffer.from(text);
        const entry = {
          info: { name, kind: "file", size: text.length, mtime: new Date(0), mode: 0o644 },
          statedName: name,
          checkReadable() {},
          async writeTo(write) {
            write(unread ?? expect.fail(`${name} has gone by`));
            // To verify a file, --rm reads its entry again before it asks for the next.
            if (!rm) unread = undefined;
          },
        };
        if (isWanted(entry)) yield entry;
        unread = undefined;
      }
    }
    return use({ entries: entries(), hasGuessedNames: false, contestedNames: [] });
  },
};

const input = () => new Input(path(file("box.once", "stands for the archive")));
const extractWith = (options) =>
  extract({ name: "once", loadArchive: async () => archive }, input(), { quiet: true, ...options });

test("it extracts", async () => {
  await extractWith({});
  expect([readText("box/a.txt"), readText("box/deep/b.txt")]).toEqual(["first", "second"]);
});

test("--rm keeps the archive if an entry turns out to be left out", async () => {
  await extractWith({ only: ["a.txt"], rm: true });
  expect([list(), list("box")]).toEqual([["box", "box.once"], ["a.txt"]]);
});

test("an --only that has matched nothing by the end undoes the extraction", async () => {
  await expect(extractWith({ only: ["a.txt", "missing"] })).rejects.toThrow("nothing in it matches --only missing");
  expect(list()).toEqual(["box.once"]);
});

test.each([false, true])("it reads every file, with -t as %s", async (isTest) => {
  const pieces = [];
  await decompress(archive, input(), { write: (piece) => pieces.push(String(piece)) }, { test: isTest });
  expect(pieces).toEqual(Object.values(CONTENTS));
});

test("it lists", async () => {
  const { entries } = await describe(archive, input(), {});
  expect(entries.map(({ name }) => name)).toEqual(Object.keys(CONTENTS));
});
