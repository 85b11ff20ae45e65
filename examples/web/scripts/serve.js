// Serves the built page on loopback.
import { fileURLToPath } from "node:url";
import { preview } from "vite";

const server = await preview({ root: fileURLToPath(new URL("..", import.meta.url)) });
console.log(`The huffpack page is at ${server.resolvedUrls.local[0]} (Ctrl+C stops it)`);
