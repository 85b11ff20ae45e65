// Playwright only drives its own build of Firefox. So the page is told to run by its address, and posts its report.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { newFolder } from "./sandbox.js";
import { serveFolder } from "./static-server.js";

/** Firefox's own traffic, such as update checks, goes to the test's server as its proxy, and ends there. */
const offlineSettings = (port) => ({
  "network.proxy.type": 1,
  "network.proxy.http": "127.0.0.1",
  "network.proxy.http_port": port,
  "network.proxy.ssl": "127.0.0.1",
  "network.proxy.ssl_port": port,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
});

/** Opens a built page in the system's Firefox, and gives what its checks report. */
export async function reportFromFirefox(folder, headers) {
  let onPost;
  const posted = new Promise((resolve) => {
    onPost = resolve;
  });
  const url = await serveFolder(folder, headers, onPost);
  const profile = newFolder();
  const settings = Object.entries(offlineSettings(Number(new URL(url).port)));
  const lines = settings.map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`);
  writeFileSync(join(profile, "user.js"), lines.join(""));

  const words = ["--headless", "--no-remote", "--profile", profile, `${url}?post-report`];
  const env = { ...process.env, HOME: profile };
  const firefox = spawn(process.env.FIREFOX ?? "firefox-esr", words, { env, stdio: "ignore", detached: true });
  await once(firefox, "spawn");
  const exited = once(firefox, "exit");
  onTestFinished(async () => {
    if (firefox.exitCode === null && firefox.signalCode === null) process.kill(-firefox.pid, "SIGKILL");
    await exited;
  });
  const body = await Promise.race([posted, exited.then(() => undefined)]);
  if (body === undefined) throw new Error("Firefox ended before the page reported");
  return JSON.parse(body);
}
