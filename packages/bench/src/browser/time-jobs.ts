import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Job } from "../contenders/jobs.js";
import type { FramedFile, ZstdStandings } from "../contenders/zstd.js";
import { concatenate } from "../inputs/workloads.js";
import type { Method } from "../measure/compare.js";
import type { Score } from "../measure/race.js";
import { packagePath } from "../system/package-path.js";
import { type Browser, visit } from "./browsers.js";
import { bundle } from "./bundle.js";
import type { Orders, PageReport } from "./page.js";

/** A page that is isolated gets a finer clock. */
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
const BOKUWEB_MODULE = "node_modules/@bokuweb/zstd-wasm/dist/web/zstd.wasm";

async function siteFor(orders: Orders): Promise<Map<string | undefined, [type: string, body: string | Uint8Array]>> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  function withSpans(this: Record<string, unknown>, key: string, value: unknown): unknown {
    const bytes = this[key];
    if (!(bytes instanceof Uint8Array)) return value;
    pieces.push(bytes);
    size += bytes.length;
    return { span: [size - bytes.length, size] };
  }
  return new Map([
    ["/", ["text/html", '<!doctype html><script type="module" src="page.js"></script>']],
    ["/page.js", ["text/javascript; charset=utf-8", await bundle('import "./dist/browser/page.js";')]],
    ["/zstd.wasm", ["application/wasm", readFileSync(packagePath(BOKUWEB_MODULE))]],
    ["/orders", ["application/json", JSON.stringify(orders, withSpans)]],
    ["/bytes", ["application/octet-stream", concatenate(pieces)]],
  ]);
}

export function timeJobsIn(browser: Browser, jobs: Job[], method: Method): Promise<Score[][]> {
  return resultIn(browser, { jobs, method }) as Promise<Score[][]>;
}

/** `--only` chooses the browser here, and so must not also choose among the contenders. */
export function raceZstdIn(browser: Browser, zstdFiles: FramedFile[], method: Method): Promise<ZstdStandings> {
  return resultIn(browser, { zstdFiles, method: { ...method, only: [] } }) as Promise<ZstdStandings>;
}

/** Serves orders to a page on loopback, and gives what it reports. */
async function resultIn(browser: Browser, orders: Orders): Promise<unknown> {
  const site = await siteFor(orders);
  const server = createServer();
  const report = new Promise<PageReport>((resolve) => {
    server.on("request", (request, response) => {
      if (request.url === "/report") resolve(json(request) as Promise<PageReport>);
      const [type, body] = site.get(request.url) ?? ["text/plain", ""];
      response.writeHead(site.has(request.url) ? 200 : 404, { "content-type": type, ...ISOLATION }).end(body);
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const found = await visit(browser, new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`), report);
    if ("error" in found) throw new Error(`in ${browser.name}: ${found.error}`);
    return found.result;
  } finally {
    server.close().closeAllConnections();
  }
}
