import { text } from "./samples.js";
import { check, checkSame, digest, failureOf, joinBytes } from "./tools.js";

/** Uses the functions and classes of both stand-ins, and the habits in which they differ. */
export async function checkPako({ pako, pako1 }) {
  const packed = pako.gzip(text, { header: { name: "text" } });
  checkSame(pako1.ungzip(packed), text, "pako1's ungzip");
  check(pako.inflate(pako1.deflate("café"), { toText: true }) === "café", "pako gives text");
  check(pako1.inflate(pako1.gzip("é😀", { to: "string" }), { to: "string" }) === "é😀", "pako1 gives text");

  const inflator = new pako.Inflate();
  inflator.push(packed.subarray(0, 100));
  inflator.push(joinBytes([packed.subarray(100), new Uint8Array(3)]));
  checkSame(inflator.result, text, "pako's Inflate");
  check(inflator.header.name === "text" && inflator.strm.avail_in === 3, "Inflate has the header and leaves the rest");

  const deflator = pako1.Deflate({ raw: true });
  deflator.push(text, pako1.Z_SYNC_FLUSH);
  checkSame(pako1.inflateRaw(deflator.result), text, "pako1's result after a flush");

  const [error, thrown] = await Promise.all(
    [pako, pako1].map((it) => failureOf(Promise.resolve(text).then(it.inflate))),
  );
  check(error.message === "incorrect header check" && thrown === error.message, "each throws zlib's message");
  return { pako: await digest(packed), pako1: await digest(deflator.result) };
}
