import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { text } from "../app/checks/samples.js";
import { app, attempt, newFolder, projectWith, run, runtime, tarballs } from "../support/sandbox.js";

const input = Buffer.concat([text, text, text, text]);

async function expectToWork(command) {
  const folder = newFolder();
  const huffpack = (...words) => run(folder, [...command, ...words]);
  async function onTwoThreads(...words) {
    const env = { NODE_OPTIONS: `--require "${join(app, "count-thread-results.cjs")}"` };
    const { status, stdout, stderr } = await attempt(folder, [...command, "-T", "2", ...words], { env });
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/^[1-9]\d*\n$/) });
    return stdout;
  }
  writeFileSync(join(folder, "log"), input);
  await huffpack("-1", "-T", "1", "log");
  const packed = readFileSync(join(folder, "log.hfp"));
  expect(packed.length).toBeLessThan(input.length);
  expect((await onTwoThreads("-1c", "--backend", "wasm", "log")).equals(packed)).toBe(true);
  expect((await onTwoThreads("-dc", "log.hfp")).equals(input)).toBe(true);
  await huffpack("--format", "zip", "-o", "log.zip", "log", "log.hfp");
  await huffpack("-d", "-o", "extracted", "log.zip");
  expect(readFileSync(join(folder, "extracted/log")).equals(input)).toBe(true);
  await huffpack("explain", "--svg", "tree.svg", "log");
  expect(readFileSync(join(folder, "tree.svg"), "utf8")).toContain("<svg");
}

describe("the huffpack tarball", () => {
  let modules;
  beforeAll(async () => {
    modules = join(await projectWith("--offline", tarballs.cli), "node_modules");
  });

  test("installs alone and compresses a file, on threads too", async () => {
    expect(readdirSync(modules).filter((name) => !name.startsWith("."))).toEqual(["huffpack"]);
    await expectToWork([join(modules, ".bin/huffpack")]);
  });

  test.for(["node-20", "node-24"])("works on %s", async (node) => {
    await expectToWork([runtime(`${node}/bin/node`), join(modules, ".bin/huffpack")]);
  });

  // string-width and ansi-regex come in through cli-progress, one and three steps down.
  test.for(["commander", "cli-progress", "d3-hierarchy", "string-width", "ansi-regex"])(
    "has the licence of %s",
    (name) => {
      const notices = readFileSync(join(modules, "huffpack/dist/THIRD-PARTY-NOTICES.txt"), "utf8").split(/^-{80}\n/m);
      expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/copyright/i);
    },
  );
});
