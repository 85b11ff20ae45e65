import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { succeed } from "./support.js";

// Scripts depend on these. A change to the snapshot may add a command, flag or choice, but never remove one.

const commandsOf = (help) => /^Commands.*\n((?: .*\n)+)/m.exec(help)[1].match(/(?<=^ {2})\w+/gm);

function flagsOf(help) {
  const entries = /^Options:\n((?: .*\n)+)/m
    .exec(help)[1]
    .split(/^ {2}(?=-)/m)
    .slice(1);
  return entries.map((entry) => {
    const choices = /\(choices: (.*?)\)/.exec(entry.replace(/\s+/g, " "))?.[1].replaceAll('"', "");
    return entry.split(/ {2}|\n/)[0] + (choices === undefined ? "" : `: ${choices}`);
  });
}

const manual = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");

test("every command keeps its flags, has examples and is in the manual", async () => {
  const sections = [[], ...commandsOf(succeed(["--help"]).stdout).map((name) => [name])].map((words) => {
    const help = succeed([...words, "--help"]).stdout;
    expect(help).toMatch(/^Examples:\n {2}huffpack /m);
    for (const flag of flagsOf(help)) expect(manual.match(/--[\w-]+/g)).toContain(/--[\w-]+/.exec(flag)[0]);
    return [help.split("\n")[0], ...flagsOf(help).map((flag) => `  ${flag}`), ""].join("\n");
  });
  await expect(sections.join("\n")).toMatchFileSnapshot("flags.snapshot.txt");
});

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(succeed(["--version"]).stdout).toBe(`${version}\n`);
});
