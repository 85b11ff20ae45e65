import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { RUNTIMES } from "./pinned-packages.js";
import { runtime } from "./sandbox.js";

/** workerd's version holds the newest compatibility date that it knows. */
export const NEWEST_DATE = RUNTIMES.workerd.replace(/^1\.(\d{4})(\d\d)(\d\d)\..*/, "$1-$2-$3");

/** Serves worker.js and the .wasm files beside it on loopback until the test ends, and gives the URL. */
export async function serveWorker(folder, { date, flags = [] }) {
  const wasmModules = readdirSync(folder)
    .filter((file) => file.endsWith(".wasm"))
    .map((file) => `(name = "${file}", wasm = embed "${file}")`);
  writeFileSync(
    join(folder, "config.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (
        modules = [${['(name = "worker.js", esModule = embed "worker.js")', ...wasmModules]}],
        compatibilityDate = "${date}",
        compatibilityFlags = ${JSON.stringify(flags)},
      ))],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );
  const workerd = spawn(runtime("workerd/bin/workerd"), ["serve", "config.capnp", "--control-fd=3"], {
    cwd: folder,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  const exited = once(workerd, "exit");
  onTestFinished(async () => {
    workerd.kill("SIGKILL");
    await exited;
  });
  for await (const line of createInterface(workerd.stdio[3])) {
    const { event, port } = JSON.parse(line);
    if (event === "listen") return `http://127.0.0.1:${port}/`;
  }
  throw new Error("workerd ended before it listened");
}
