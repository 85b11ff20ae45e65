import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { file, KIB, MIB, needs, prose, shell, succeed } from "./support.js";

const blocksOn = (page, language) =>
  readFileSync(new URL(`../../../${page}`, import.meta.url), "utf8")
    .split(`\n\`\`\`${language}\n`)
    .slice(1)
    .map((rest) => rest.slice(0, rest.indexOf("```")));

test.each(["docs/how-huffman-works.md", "docs/code-tables.md"])("the commands on %s print what it shows", (page) => {
  const steps = blocksOn(page, "console").flatMap((block) => block.split(/^\$ /m).slice(1));
  expect(steps).not.toEqual([]);
  for (const step of steps) {
    const [command] = step.split("\n");
    const { status, stdout, stderr } = shell(command);
    expect({ status, stderr, step: `${command}\n${stdout}`.trimEnd() }).toEqual({
      status: 0,
      stderr: "",
      step: step.trimEnd(),
    });
  }
});

/** Makes the files that a command names, as a reader of the page would have them. */
function makeFilesFor(command) {
  const text = (name) => file(name, prose(KIB));
  const packed = (name, size, ...flags) => file(name, succeed(flags, { input: prose(size) }).bytes);
  const archive = (name) => succeed(["--format", "zip", text("elsewhere/index.html"), "-o", name]);
  const makers = [
    [/^(notes\.txt|a\.txt|old\.txt|data\.csv)$/, text],
    [/^(logs|photos|src|site|docs)$/, (name) => text(`${name}/a.txt`)],
    [/^\.git$/, () => text("site/.git/HEAD")],
    [/^(site|photos)\.zip$/, archive],
    [/\.tar\.(gz|zst)$/, (name) => succeed([text("elsewhere/index.html"), "-o", name])],
    [/^notes\.txt\.hfp$/, (name) => packed(name, KIB)],
    [/^big\.hfp$/, (name) => packed(name, 3 * MIB)],
    [/^notes\.txt\.huf$/, (name) => packed(name, KIB, "--format", "huf")],
    [/^download$/, (name) => packed(name, KIB, "--format", "hzip")],
  ];
  for (const word of command.replace(/ (-o|-cf) \S+/, "").split(/ +/))
    makers.find(([pattern]) => pattern.test(word))?.[1](word);
}

const PAGES = [
  "docs/cli.md",
  "docs/cli-archives.md",
  "docs/classic-formats.md",
  "docs/how-huffman-works.md",
  "packages/cli/README.md",
];
const commands = PAGES.flatMap((page) =>
  blocksOn(page, "sh")
    .flatMap((block) => block.split("\n"))
    .map((line) => line.replace(/ +#.*/, ""))
    .filter((line) => /(^|\| |-I )huffpack /.test(line))
    .map((line) => [page, line]),
);

test.for(commands)("%s: %s", ([_page, command], context) => {
  const [program] = command.split(" ");
  if (program !== "huffpack") needs(context, program, `${program} --version`);
  makeFilesFor(command);
  const { status, stderr } = shell(command);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
