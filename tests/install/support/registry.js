import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { app, readJson, tarballs } from "./sandbox.js";

/** A registry on loopback that has the libraries' tarballs, so that a version range finds them as it will once published. */
export async function serveRegistry() {
  const server = createServer((request, response) => {
    const [, name, isTarball] = /^\/@huffpack\/(\w+)(\/-\/.*)?$/.exec(decodeURIComponent(request.url)) ?? [];
    if (!tarballs[name]) return void response.writeHead(404).end();
    const tarball = readFileSync(tarballs[name]);
    if (isTarball) return void response.end(tarball);
    const manifest = readJson(app, "node_modules/@huffpack", name, "package.json");
    const dist = {
      tarball: `${url}@huffpack/${name}/-/${name}-${manifest.version}.tgz`,
      integrity: `sha512-${createHash("sha512").update(tarball).digest("base64")}`,
    };
    const versions = { [manifest.version]: { ...manifest, dist } };
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify({ name: manifest.name, "dist-tags": { latest: manifest.version }, versions }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { url, close: () => void server.close().closeAllConnections() };
}
