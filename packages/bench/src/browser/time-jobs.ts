import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Job } from "../contenders/jobs.js";
import { concatenate } from "../inputs/workloads.js";
import type { Method } from "../measure/compare.js";
import type { Score } from "../measure/race.js";
import { type Browser, visit } from "./browsers.js";
import { bundle } from "./bundle.js";
import type { Orders, PageReport } from "./page.js";

/** A page that is isolated gets a finer clock. */
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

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
    ["/orders", ["application/json", JSON.stringify(orders, withSpans)]],
    ["/bytes", ["application/octet-stream", concatenate(pieces)]],
  ]);
}

/** Serves the jobs to a page on loopback, and gives its scores for each. */
export async function timeJobsIn(browser: Browser, jobs: Job[], method: Method): Promise<Score[][]> {
  const site = await siteFor({ jobs, method });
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
    return found.scores;
  } finally {
    server.close().closeAllConnections();
  }
}
