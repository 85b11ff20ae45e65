// Opens a page in the system's Chromium or Firefox, without a window. The page's server is also the browser's proxy, so
// the browser's own traffic, such as update checks, ends there.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { start } from "../system/processes.js";
import { withScratchFolder } from "../system/scratch.js";

export interface Browser {
  name: string;
  /** The first of these that runs is taken. */
  programs: (string | undefined)[];
  /** Sets up an empty folder as its profile, and gives its flags. */
  prepare(profile: string, proxy: URL): string[];
}

export const CHROMIUM: Browser = {
  name: "Chromium",
  programs: [process.env.CHROMIUM, "chromium", "chromium-browser"],
  prepare: (profile, proxy) => [
    `--user-data-dir=${profile}`,
    `--proxy-server=${proxy.host}`,
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--no-first-run",
    // Chromium does not start its sandbox for root.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ],
};

export const FIREFOX: Browser = {
  name: "Firefox",
  programs: [process.env.FIREFOX, "firefox-esr", "firefox"],
  prepare(profile, { hostname, port }) {
    const settings = {
      "network.proxy.type": 1,
      "network.proxy.http": hostname,
      "network.proxy.http_port": Number(port),
      "network.proxy.ssl": hostname,
      "network.proxy.ssl_port": Number(port),
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
    };
    const lines = Object.entries(settings).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
    writeFileSync(join(profile, "user.js"), lines.join(""));
    return ["--no-remote", "--profile", profile];
  },
};

/** The browser's program and version, if it is installed. */
export function find({ programs }: Browser): { program: string; version: string } | undefined {
  for (const program of programs.filter((name) => name !== undefined)) {
    const { status, stdout } = spawnSync(program, ["--version"], { encoding: "utf8" });
    if (status === 0) return { program, version: /\d+/.exec(stdout)?.[0] ?? "" };
  }
  return undefined;
}

/** Keeps the page open until `report` settles. */
export function visit<Report>(browser: Browser, page: URL, report: Promise<Report>): Promise<Report> {
  return withScratchFolder(async (profile) => {
    const program = find(browser)?.program;
    if (program === undefined) throw new Error(`${browser.name} is not installed`);
    const settings = [`HOME=${profile}`, `TMPDIR=${profile}`];
    const flags = ["--headless", ...browser.prepare(profile, page)];
    const { stop, finished } = start(["env", ...settings, program, ...flags, page.href], "ignore", "ignore");
    const ended = finished.then(() => Promise.reject(new Error(`${browser.name} ended before the page reported`)));
    try {
      return await Promise.race([report, ended]);
    } finally {
      stop();
      await ended.catch(() => {});
    }
  });
}
