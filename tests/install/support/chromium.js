import { chromium } from "playwright-core";
import { findOnPath } from "./user-shell.js";

export function launchChromium() {
  const executablePath = process.env.CHROMIUM || findOnPath("chromium");
  if (executablePath === undefined) throw new Error("put chromium on PATH, or set CHROMIUM to its path");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath, args });
}
