import { statSync } from "node:fs";
import { onFile } from "../files/file-error.js";
import { type OutputRules, openOutput, writeOutput } from "../files/open-output.js";
import { systemPath } from "../files/paths.js";
import { handleSignals } from "../terminal/descriptors.js";
import type { Source } from "./source.js";

function rulesFor({ seen }: Source, force: boolean): OutputRules {
  return { sources: seen === undefined ? [] : [seen], force, isChosen: true, isBinary: false };
}

/** Refuses before the input is read, so that nobody waits for a large file only to learn this. */
export async function checkSvgPath(path: string, source: Source, force: boolean): Promise<void> {
  // A FIFO's reader would take the closing for the end.
  if (onFile(path, () => statSync(systemPath(path), { throwIfNoEntry: false }))?.isFIFO()) return;
  openOutput(path, rulesFor(source, force)).close();
  await handleSignals();
}

export function writeSvg(path: string, svg: string, source: Source, force: boolean): Promise<void> {
  return writeOutput(path, Buffer.from(svg), rulesFor(source, force));
}
