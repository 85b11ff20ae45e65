import { readFileSync } from "node:fs";

const page = readFileSync(new URL("../../../docs/install.md", import.meta.url), "utf8");

/** The lines of all the code under a heading of docs/install.md. */
export function linesUnder(heading) {
  const section = page.split(/^#+ /m).find((text) => text.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)\n```/gms)].flatMap(([, code]) => code.split("\n"));
}
