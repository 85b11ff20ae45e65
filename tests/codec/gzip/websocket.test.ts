// Compressed WebSocket messages (RFC 7692) between a small client of our own and a server of the `ws` package, which
// uses node:zlib, over loopback.
import { once } from "node:events";
import { request } from "node:http";
import { Deflater, Inflater } from "@huffpack/wasm/gzip";
import { expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { expectSameBytes } from "../support/checks.js";
import { join, noise, prose, randomSource } from "../support/data.js";
import { drain, FLUSH_MARKER } from "./support.js";

/** The last frame of a message, compressed, binary. */
const FRAME_START = 0xc2;

async function connect(port, offer) {
  const headers = {
    connection: "Upgrade",
    upgrade: "websocket",
    "sec-websocket-version": "13",
    "sec-websocket-key": Buffer.alloc(16).toString("base64"),
    "sec-websocket-extensions": ["permessage-deflate", ...offer].join("; "),
  };
  const [response, socket] = await once(request({ host: "127.0.0.1", port, headers }).end(), "upgrade");
  onTestFinished(() => socket.destroy());
  expect(new Set(response.headers["sec-websocket-extensions"].split("; "))).toEqual(
    new Set(["permessage-deflate", ...offer]),
  );

  async function take(size) {
    for (let bytes = socket.read(size); ; bytes = socket.read(size)) {
      if (bytes !== null) return bytes;
      await once(socket, "readable");
    }
  }
  return {
    /** A client must mask, and a key of zeros changes nothing. */
    send(payload) {
      const { length } = payload;
      const size = length < 126 ? [128 | length] : [128 | 126, length >> 8, length & 255];
      socket.write(join([Uint8Array.of(FRAME_START, ...size, 0, 0, 0, 0), payload]));
    },
    async receive() {
      const [start, size] = await take(2);
      expect(start).toBe(FRAME_START);
      return take(size < 126 ? size : (await take(2)).readUInt16BE());
    },
  };
}

test.each([
  ["context takeover", [], 15, true],
  ["no context takeover", ["server_no_context_takeover", "client_no_context_takeover"], 15, false],
  ["a small window", ["server_max_window_bits=9", "client_max_window_bits=9"], 9, true],
])("messages go to ws and back with %s", async (_, offer, windowBits, hasTakeover) => {
  // zlib lets a match reach into the chunk that it is filling, so small chunks hold us to the window.
  const perMessageDeflate = { threshold: 0, zlibInflateOptions: { chunkSize: 64 } };
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, perMessageDeflate });
  onTestFinished(() => server.close());
  const received = [];
  server.on("connection", (peer) => {
    peer.on("message", (message) => {
      received.push(message);
      peer.send(Buffer.from(message).reverse());
    });
  });
  await once(server, "listening");
  const client = await connect(server.address().port, offer);

  const [text, random] = [prose(30_000), randomSource(3)];
  const slices = Array.from({ length: 300 }, () => text.subarray(random() * 9000).subarray(0, 2 ** (random() * 13)));
  const messages = [...slices, new Uint8Array(0), noise(9000), text, ...Array(3).fill(text.subarray(0, 200))];
  const [deflater, inflater] = [new Deflater("deflate-raw", { windowBits }), new Inflater("deflate-raw")];
  let payload = new Uint8Array(0);
  for (const message of messages) {
    deflater.write(message);
    deflater.flush(hasTakeover ? "sync" : "full");
    payload = join(drain(deflater)).subarray(0, -FLUSH_MARKER.length);
    client.send(payload);

    inflater.write(await client.receive());
    inflater.write(Uint8Array.from(FLUSH_MARKER));
    expectSameBytes(received.at(-1), message);
    expectSameBytes(join(drain(inflater)), message.toReversed());
    if (!hasTakeover) inflater.reset();
  }
  // The last message repeats the one before it.
  expect(payload.length < 10).toBe(hasTakeover);
});
