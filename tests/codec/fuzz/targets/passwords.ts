// Whatever is changed in an encrypted entry, a reader must refuse it or give the contents as they were. zip.js is the
// second opinion.
import { HuffpackError, openZip, unzip, unzipStream, zip } from "@huffpack/core/zip";
import { zipPassword } from "@huffpack/core/zip/node";
import { zipPassword as portablePassword } from "@huffpack/core/zip/password";
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from "@zip.js/zip.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, type Outcome, outcomeOf, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent } from "../specimens/content.js";
import { withAes, withTraditional } from "../writer/ciphers.js";
import { writeZip } from "../writer/zip.js";

const refusalOf = (error: unknown) => (error instanceof HuffpackError ? error.code : Promise.reject(error));

async function streamed(random: Random, bytes: Uint8Array, options) {
  const chunkBytes = random.scaled(bytes.length + 1);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
  }
  const contents = [];
  for await (const entry of unzipStream(chunks(), options)) contents.push(await entry.bytes());
  return Buffer.concat(contents);
}

async function opened(bytes: Uint8Array, options) {
  const { entries } = await openZip(bytes, options);
  return Buffer.concat(
    await Promise.all(entries.map((entry) => new Response(entry.stream()).arrayBuffer().then(Buffer.from))),
  );
}

async function fromZipJs(bytes: Uint8Array, password: string): Promise<Outcome> {
  const [entry] = await new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
    rawPassword: Buffer.from(password),
  }).getEntries();
  return entry.getData(new Uint8ArrayWriter(), { checkSignature: true });
}

export async function fuzzPasswords(random: Random, count: Count) {
  const text = random.pick(["a", "pässword", "long".repeat(24)]);
  const content = randomContent(random, random.scaled(3000));
  const options = { password: zipPassword(text), maxOutputBytes: 1 << 20 };
  const method = random.pick([0, 8]);
  const plan = { name: "file", content, method, descriptor: method === 8 && random.oneIn(2) ? "signed" : undefined };
  const isAes = random.oneIn(2);
  const encrypted = isAes
    ? withAes(plan, text, random.between(1, 3), random.between(1, 2))
    : withTraditional(plan, text);
  const bytes =
    isAes && random.oneIn(4) ? zip({ file: content }, { ...options, level: method }) : writeZip([encrypted]);
  requireSame("the content and what zip.js gives", content, await fromZipJs(bytes, text));
  requireSame("the content and what unzipStream gives", content, await streamed(random, bytes, options));
  requireSame("the two libraries of ciphers", content, unzip(bytes, { password: portablePassword(text) }).get("file"));

  // Each case of AES derives a key, which takes as long as 50 of the other cipher.
  for (let left = isAes ? 30 : 600; left > 0; left--) {
    const mutant = mutateBytes(random, bytes);
    const outcome = outcomeOf(() => Buffer.concat([...unzip(mutant, options).values()]));
    const others = random.oneIn(10) ? [opened(mutant, options), streamed(random, mutant, options)] : [];
    for (const found of [outcome, ...(await Promise.all(others.map((other) => other.catch(refusalOf))))]) {
      // A change may turn the entry into a folder, which has no contents.
      if (typeof found !== "string" && found.length > 0) requireSame("the content and a mutant's", content, found);
    }
    count(outcome);
  }
}
