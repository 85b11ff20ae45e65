import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { linesUnder } from "../support/install-page.js";
import { attempt, bareClone, repository } from "../support/sandbox.js";

const readme = readFileSync(join(repository, "README.md"), "utf8");

// .ci/run runs all of the README's commands too, with the one for the tests.
test("the README's huffpack commands work as printed on a bare clone, without a warning", async () => {
  const clone = await bareClone();
  const printed = [];
  for (const command of readme.match(/^npx .* huffpack .*/gm)) {
    const { status, stdout, stderr } = await attempt(clone, ["sh", "-c", command]);
    expect(status, `${command}\n${stderr}`).toBe(0);
    expect(stderr).not.toMatch(/warn/i);
    printed.push(String(stdout));
  }
  // The first installs, builds and writes a file. Another restores that file.
  expect(printed[0]).toBe("");
  expect(printed).toContain(readme);
});

test("no page or script calls pnpm through npx without --yes", async () => {
  const { status, stdout } = await attempt(repository, ["git", "grep", "--line-number", "-E", 'npx[", ]+pnpm']);
  expect({ status, found: String(stdout) }).toEqual({ status: 1, found: "" });
});

test("the README's line for installing is the one that the tests of docs/install.md run", () => {
  expect(readme.match(/^npm install .*/gm)).toEqual(linesUnder("From git"));
});
