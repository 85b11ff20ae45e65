import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { compress, decompressRange } from "@huffpack/wasm";
import { openZip, urlSource, zip } from "@huffpack/wasm/zip";
import { expect, onTestFinished, test } from "vitest";
import { expectSameBytes } from "../support/checks.js";
import { MIB, noise, prose } from "../support/data.js";

const large = noise(3 * MIB);
const archive = zip({ first: "one", large, last: "two" });

/** Serves `file.bytes` on loopback, with ranges. `bend` may change each answer. */
async function serve(bytes, bend = (answer) => answer) {
  const file = { bytes, headers: {}, requests: [], sentBytes: 0 };
  const server = createServer((request, response) => {
    file.requests.push(request);
    const { length } = file.bytes;
    const whole = { status: 200, headers: file.headers, body: file.bytes };
    const part = (start, end, total = length) => ({
      status: 206,
      headers: { ...file.headers, "content-range": `bytes ${start}-${Math.min(end, length - 1)}/${total}` },
      body: file.bytes.subarray(start, end + 1),
    });
    const [start, end] = /^bytes=(\d+)-(\d+)$/.exec(request.headers.range)?.slice(1).map(Number) ?? [];
    const beyond = { status: 416, headers: { "content-range": `bytes */${length}` }, body: "" };
    const answer =
      start === undefined ? whole : start < length ? bend(part(start, end), { whole, part, start, end }) : beyond;
    if (answer === undefined) return;
    file.sentBytes += answer.body.length;
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(file, { url: `http://127.0.0.1:${server.address().port}/file` });
}

test("an entry is read with a few small requests, none of them HEAD, which carry the caller's headers", async () => {
  const file = await serve(archive);
  const { get } = await openZip(urlSource(new URL(file.url), { headers: { "x-token": "secret" } }));
  expect([await get("first").text(), await get("last").text()]).toEqual(["one", "two"]);
  expect(file.requests.map(({ method, headers }) => [method, headers["x-token"]])).toEqual(
    Array(2).fill(["GET", "secret"]),
  );
  expect(file.sentBytes).toBeLessThan(140_000);
  expectSameBytes(await get("large").bytes(), large);
});

test("decompressRange reads from it too", async () => {
  const text = prose(4 * MIB);
  const file = await serve(compress(text));
  expectSameBytes(await decompressRange(urlSource(file.url), 300_000, 300_100), text.subarray(300_000, 300_100));
  expect(file.sentBytes).toBeLessThan(file.bytes.length / 4);
  expectSameBytes(await decompressRange(urlSource(file.url), 4 * MIB - 5), text.subarray(-5));
});

test.each([
  ["ignores ranges", (_, { whole }) => whole, 1],
  [
    "ignores them and compresses",
    () => ({ status: 200, headers: { "content-encoding": "gzip" }, body: gzipSync(archive) }),
    1,
  ],
  ["does not show which range it sends", (answer) => ({ ...answer, headers: {} }), 2],
  ["answers through a proxy that says 203", (_, { whole }) => ({ ...whole, status: 203 }), 1],
  [
    "refuses a range that it could satisfy",
    () => ({ status: 416, headers: { "content-range": `bytes */${archive.length}` }, body: "" }),
    2,
  ],
  ["refuses a range without stating the size", () => ({ status: 416, body: "" }), 2],
  ["refuses a later range in that way", (answer, { start }) => (start === 0 ? answer : { status: 416, body: "" }), 3],
  [
    "refuses a range with the size of its compressed form",
    () => ({ status: 416, headers: { "content-range": "bytes */1000" }, body: "" }),
    2,
  ],
  ["leaves out the start of a range", (_, { part, start, end }) => part(start + 1, end), 2],
  [
    "sends ranges of compressed content",
    (answer) => ({ ...answer, headers: { ...answer.headers, "content-encoding": "gzip" } }),
    2,
  ],
  [
    "sends its one range as multipart",
    (answer) => ({ ...answer, headers: { "content-type": "multipart/byteranges; boundary=x" } }),
    2,
  ],
  ["counts in another unit", (answer) => ({ ...answer, headers: { "content-range": "items 0-1/2" } }), 2],
  [
    "compresses a later answer, under that form's own tag",
    (answer, { start }) =>
      start === 0
        ? { ...answer, headers: { ...answer.headers, etag: '"a"' } }
        : { status: 200, headers: { etag: '"a-gzip"', "content-encoding": "gzip" }, body: gzipSync(archive) },
    2,
  ],
  ["sends less than was asked for", (_, { part, start, end }) => part(start, Math.min(end, start + 50_000))],
  ["rounds ranges outwards", (_, { part, start, end }) => part(start - (start % 4096), end + 4096)],
  ["does not state the size", (_, { part, start, end }) => part(start, end, "*")],
])("a server that %s is read all the same", async (_, bend, requestCount) => {
  const file = await serve(archive, bend);
  const { get } = await openZip(urlSource(file.url));
  expectSameBytes(await get("large").bytes(), large);
  if (requestCount !== undefined) expect(file.requests.length).toBe(requestCount);
});

test("a server with weak tags, whose coding is IDENTITY, is read in parts", async () => {
  const file = Object.assign(await serve(archive), { headers: { etag: 'W/"a"', "content-encoding": "IDENTITY" } });
  expect(await (await openZip(urlSource(file.url))).get("last").text()).toBe("two");
  expect(file.sentBytes).toBeLessThan(140_000);
});

test("the request for a whole file has neither the caller's Range nor its If-Range", async () => {
  const file = await serve(archive, (answer) => ({ ...answer, headers: {} }));
  await openZip(urlSource(file.url, { headers: { range: "bytes=0-9", "if-range": '"a"' } }));
  expect(file.requests.map(({ headers }) => [headers.range, headers["if-range"]])).toEqual([
    ["bytes=0-65535", '"a"'],
    [undefined, undefined],
  ]);
});

test("an answer that is dropped may fail meanwhile", async () => {
  const broken = () => new ReadableStream({ start: (source) => source.error(new Error("not gzip")) });
  const fetch = async (_, { headers }) =>
    headers.has("range") ? new Response(broken(), { status: 206 }) : new Response(archive);
  expect(await (await openZip(urlSource("unused", { fetch }))).get("last").text()).toBe("two");
});

test("entries that are read all at once share their requests", async () => {
  const files = Array.from({ length: 500 }, (_, index) => [`${index}`, noise(1000, index)]);
  const file = await serve(zip(files));
  const contents = await Promise.all((await openZip(urlSource(file.url))).entries.map(({ bytes }) => bytes()));
  expectSameBytes(Buffer.concat(contents), Buffer.concat(files.map(([, data]) => data)));
  expect(file.sentBytes).toBeLessThan(2 * file.bytes.length);
});

test("reads that start together share a server's one whole answer", async () => {
  const file = await serve(compress("some text"), (_, { whole }) => whole);
  const source = urlSource(file.url);
  const parts = await Promise.all([0, 5].map((start) => decompressRange(source, start, start + 4)));
  expect([parts.map((part) => String(Buffer.from(part))), file.requests.length]).toEqual([["some", "text"], 1]);
});

test("a refusal without a size is not taken for the file's end, even between two frames", async () => {
  const frame = compress(noise(MIB));
  const file = await serve(Buffer.concat([frame, frame]), (_, { part, start, end }) =>
    start < frame.length ? part(start, Math.min(end, frame.length - 1), "*") : { status: 416, body: "" },
  );
  expectSameBytes(await decompressRange(urlSource(file.url), 0), Buffer.concat([noise(MIB), noise(MIB)]));
});

test.each([200, 416])("reads that are under way when ranges stop with status %i share one download", async (status) => {
  const files = Array.from({ length: 20 }, (_, index) => [`${index}`, noise(100_000, index)]);
  const bytes = zip(files);
  const file = await serve(bytes);
  let [hasRanges, downloads] = [true, 0];
  const body = () => {
    const pull = (stream) => {
      downloads++;
      stream.enqueue(bytes);
      stream.close();
    };
    return new ReadableStream({ pull }, { highWaterMark: 0 });
  };
  const fetchOrNot = async (url, init) =>
    hasRanges
      ? fetch(url, init)
      : status === 416 && init.headers.has("range")
        ? new Response(null, { status })
        : new Response(body());
  const { entries } = await openZip(urlSource(file.url, { fetch: fetchOrNot }));
  hasRanges = false;
  const contents = await Promise.all(entries.map((entry) => entry.bytes()));
  expectSameBytes(Buffer.concat(contents), Buffer.concat(files.map(([, data]) => data)));
  expect(downloads).toBe(1);
});

test("a read after a failed one asks again", async () => {
  let isDown = false;
  const file = await serve(archive, (answer) => (isDown ? { status: 503, body: "" } : answer));
  const { get } = await openZip(urlSource(file.url));
  isDown = true;
  await expect(get("large").bytes()).rejects.toThrow(/answered 503/);
  isDown = false;
  expectSameBytes(await get("large").bytes(), large);
});

const [MONDAY, TUESDAY] = ["Mon, 01 Jan 2001 00:00:00 GMT", "Tue, 02 Jan 2001 00:00:00 GMT"];

test.each([
  ["a strong tag", (time) => ({ etag: '"a"', "last-modified": time })],
  ["a weak tag, and is dated in the future", (time) => ({ etag: 'W/"a"', "last-modified": time, date: time })],
])("the time may move if the file keeps %s", async (_, headersAt) => {
  const file = Object.assign(await serve(archive), { headers: headersAt(MONDAY) });
  const { get } = await openZip(urlSource(file.url));
  file.headers = headersAt(TUESDAY);
  expectSameBytes(await get("large").bytes(), large);
});

test("a file of the same size that comes compressed is held against what was read before", async () => {
  const body = gzipSync(zip({ first: "ONE", large, last: "two" }));
  const file = await serve(archive, (answer, { start }) =>
    start === 0 ? answer : { status: 200, headers: { "content-encoding": "gzip" }, body },
  );
  await expect(openZip(urlSource(file.url))).rejects.toMatchObject({ code: "SOURCE_CHANGED" });
});

test.each([
  ["its weak ETag", { etag: 'W/"a"' }, { headers: { etag: 'W/"b"' } }],
  ["its ETag", { etag: '"a"' }, { headers: { etag: '"b"' } }],
  ["its time", { "last-modified": MONDAY }, { headers: { "last-modified": TUESDAY } }],
  [
    "its time, beside a weak ETag",
    { etag: 'W/"a"', "last-modified": MONDAY },
    { headers: { etag: 'W/"a"', "last-modified": TUESDAY } },
  ],
  ["its size", {}, { bytes: zip({ first: "one!", large }) }],
  ["being too short for the range", {}, { bytes: zip({}) }],
])("a file that changes is noticed by %s", async (_, headers, change) => {
  const file = Object.assign(await serve(archive), { headers });
  const { get } = await openZip(urlSource(file.url));
  Object.assign(file, change);
  await expect(get("large").bytes()).rejects.toMatchObject({ code: "SOURCE_CHANGED" });
});

test.each([
  ["an error", () => ({ status: 404, body: "gone" }), /answered 404/],
  ["a range that ends before it starts", (_, { part, start, end }) => part(end, start), /invalid range/],
  ["a range that ends beyond the size", (_, { part, start, end }) => part(start, end, end), /invalid range/],
  ["fewer bytes than it states", (answer) => ({ ...answer, body: answer.body.subarray(1) }), /invalid range/],
])("a server that sends %s fails the read", async (_, bend, cause) => {
  await expect(openZip(urlSource((await serve(archive, bend)).url))).rejects.toThrow(cause);
});

test("an empty file is no archive", async () => {
  await expect(openZip(urlSource((await serve(new Uint8Array(0))).url))).rejects.toMatchObject({
    code: "NOT_HUFFPACK",
  });
});

test("a signal ends a request that hangs, and every later read", async () => {
  const controller = new AbortController();
  const file = await serve(archive, (answer, { start }) =>
    start === 0 || start > 2 * MIB ? answer : controller.abort("enough"),
  );
  const { get } = await openZip(urlSource(file.url, { signal: controller.signal }));
  await expect(get("large").bytes()).rejects.toBe("enough");
  await expect(get("first").text()).rejects.toBe("enough");
});
