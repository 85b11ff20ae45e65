// Playwright only drives its own builds of Firefox and WebKit. So in the system's, the page is told to run by its
// address, and posts its report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { onTestFinished } from "vitest";
import { FIREFOX, visit } from "../../../packages/bench/src/browser/browsers.ts";
import { start } from "../../../packages/bench/src/system/processes.ts";
import { newFolder } from "./sandbox.js";
import { serveFolder } from "./static-server.js";

/** WebKitGTK's own small browser, which Debian keeps with the libraries of each architecture. */
function findMiniBrowser() {
  const places = readdirSync("/usr/lib").map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`);
  const program = process.env.MINIBROWSER ?? places.find(existsSync);
  if (program === undefined) throw new Error("WebKitGTK's MiniBrowser is not installed");
  return program;
}

/** MiniBrowser always opens a window, so it gets a screen in memory. */
async function visitInWebKit(page, report) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void screen.kill());
  await once(screen, "spawn");
  const [display] = await once(screen.stdout, "data");
  const settings = [`DISPLAY=:${Number(display)}`, `HOME=${newFolder()}`, "DBUS_SESSION_BUS_ADDRESS=disabled:"];
  const { stop, finished } = start(["env", ...settings, findMiniBrowser(), page.href], "ignore", "ignore");
  onTestFinished(stop);
  return Promise.race([
    report,
    finished.then(() => Promise.reject(new Error("WebKit ended before the page reported"))),
  ]);
}

const VISITS = { Firefox: (page, report) => visit(FIREFOX, page, report), WebKitGTK: visitInWebKit };

export const OTHER_BROWSERS = Object.keys(VISITS);

/** Opens a built page in one of those, and gives what its checks report. */
export async function reportFrom(browser, folder, headers) {
  let onPost;
  const report = new Promise((resolve) => {
    onPost = resolve;
  });
  const url = await serveFolder(folder, headers, onPost);
  return JSON.parse(await VISITS[browser](new URL(`${url}?post-report`), report));
}
