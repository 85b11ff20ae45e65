import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

const CONTENT_TYPES = { ".html": "text/html", ".js": "text/javascript" };

/** Serves a folder on loopback until the test ends, and gives its URL. `onPost` gets what is posted to /report. */
export async function serveFolder(folder, headers = {}, onPost = () => {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    if (request.method === "POST" && request.url === "/report") onPost(await text(request));
    const file = join(folder, pathname === "/" ? "index.html" : pathname);
    const body = await readFile(file).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": CONTENT_TYPES[extname(file)] ?? "text/plain", ...headers });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
