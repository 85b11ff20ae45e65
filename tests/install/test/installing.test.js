import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { linesUnder } from "../support/install-page.js";
import { MANAGERS, projectUnder } from "../support/package-managers.js";
import { attempt, repository } from "../support/sandbox.js";

const [, example] = /^```js\n(.*?)^```/ms.exec(readFileSync(join(repository, "README.md"), "utf8"));

async function expectWholePackage({ folder, command, node, shell }) {
  writeFileSync(join(folder, "example.js"), example);
  await shell(`${node} example.js`);
  const huffpack = { npm: "npx --no --", pnpm: "pnpm exec", yarn: "yarn --silent run", bun: "bun run" }[command];
  const manifest = readFileSync(join(folder, "package.json"), "utf8");
  expect(await shell(`${huffpack} huffpack -dc package.json.hfp`)).toBe(manifest);

  const program = `const { createPoolFor, gzipFormat } = require("huffpack/pool");
    const { gunzip } = require("huffpack/gzip");
    createPoolFor([gzipFormat]).gzip("text").then((packed) => console.log(String(Buffer.from(gunzip(packed, { backend: "wasm" })))));`;
  writeFileSync(join(folder, "required.cjs"), program);
  expect(await shell(`${node} required.cjs`)).toBe("text\n");
}

test.for(Object.keys(MANAGERS))(
  "the docs' line for the tarball gives the command and the library under %s",
  async (manager) => {
    const project = await projectUnder(manager);
    await project.shell(linesUnder("From a tarball").find((line) => line.startsWith(`${project.command} `)));
    await expectWholePackage(project);
  },
);

test.for(["npm 10", "npm 11"])("the docs' line for git does too, under %s and without pnpm", async (manager) => {
  const project = await projectUnder(manager);
  await project.shell(linesUnder("From git")[0].replace("URL", pathToFileURL(repository)));
  await expectWholePackage(project);
});

test("no page tells anyone to get our packages from a registry", async () => {
  const pattern = "(npm:|(install|add|npx)( --?[a-z]+)* )(@huffpack/|huffpack( |$))";
  const { status, stdout } = await attempt(repository, ["git", "grep", "-nE", pattern, "--", "*.md", ":!.changeset"]);
  expect({ status, found: String(stdout) }).toEqual({ status: 1, found: "" });
});
