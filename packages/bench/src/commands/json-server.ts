// A program that serves each file of a folder as JSON, with Fastify and its compression, on the loopback interface.
// It prints its port, and then the seconds of processor time that it has used for each line that it reads.
// Usage: json-server.js MODULE FOLDER, where the module takes the place of node:zlib.
import { readdirSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import compress from "@fastify/compress";
import Fastify from "fastify";

const [moduleName, folder] = process.argv.slice(2);
const server = Fastify();
await server.register(compress, { zlib: await import(moduleName) });
for (const name of readdirSync(folder)) {
  const body = readFileSync(join(folder, name), "utf8");
  server.get(`/${name}`, (_, reply) => void reply.type("application/json").send(body));
}
await server.listen({ host: "127.0.0.1", port: 0 });

console.log((server.server.address() as AddressInfo).port);
for await (const _ of createInterface({ input: process.stdin })) {
  const { user, system } = process.cpuUsage();
  console.log((user + system) / 1e6);
}
await server.close();
