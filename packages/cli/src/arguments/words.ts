import { readFileSync } from "node:fs";
import { pathFromBytes } from "../files/paths.js";

/** The words of the command line. Node replaces bytes that are not UTF-8, but Linux can still tell what they were. */
export function commandLineWords(): string[] {
  const words = process.argv.slice(2);
  if (!words.some((word) => word.includes("\ufffd"))) return words;
  try {
    const exact = readFileSync("/proc/self/cmdline", "latin1")
      .split("\0")
      .slice(-words.length - 1, -1)
      .map((word) => Buffer.from(word, "latin1"));
    return words.every((word, index) => exact[index]?.toString() === word) ? exact.map(pathFromBytes) : words;
  } catch {
    return words;
  }
}
