// Finds and starts the system's Chromium, for the page's tests, its screenshot and the install tests.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser"];
const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const NO_CHROMIUM = "Chromium was not found: put it on PATH, or set CHROMIUM to its path";

export function findChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  const candidates = PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  return CHROMIUM || candidates.find((path) => existsSync(path));
}

export function launchChromium() {
  const executablePath = findChromium();
  if (executablePath === undefined) throw new Error(NO_CHROMIUM);
  return chromium.launch({ executablePath, args: QUIET_FLAGS });
}
