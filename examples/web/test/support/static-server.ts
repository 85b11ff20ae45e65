import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const DIST = new URL("../../dist/", import.meta.url);
const SUBPATH = "/some/sub/path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** Serves the built page from a subpath, as a plain static host would, and records what it is asked for. */
export async function serveBuiltPage(headers = {}) {
  const files = new Map([[SUBPATH, "index.html"]]);
  for (const name of readdirSync(new URL("assets", DIST))) files.set(`${SUBPATH}assets/${name}`, `assets/${name}`);
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(`${request.method} ${origin}${request.url}`);
    const file = files.get(request.url);
    if (file === undefined) response.writeHead(404).end();
    else
      response
        .writeHead(200, { "content-type": TYPES[extname(file)], ...headers })
        .end(readFileSync(new URL(file, DIST)));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    url: origin + SUBPATH,
    fileUrls: Array.from(files.keys(), (path) => origin + path),
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
