// The three readers and the two backends must agree with each other, with what an archive was made from, and with the
// second reader wherever that accepts one.
import { isUtf8 } from "node:buffer";
import * as core from "@huffpack/core/zip";
import { referenceCrc32 } from "../../reference/deflate.js";
import { Refusal } from "../../reference/refusal.js";
import { referenceUnzip } from "../../reference/zip.js";
import { DEFLATE_BACKENDS, INFLATE_BACKENDS } from "../../support/deflate-kernels.js";
import { reusedChunks } from "../chunks.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, type Outcome, outcomeOf, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent } from "../specimens/content.js";
import { randomArchive } from "../specimens/zip.js";
import { joinPieces } from "../writer/pieces.js";
import { writeZip } from "../writer/zip.js";

/** Takes an archive for Python to read too. */
type Sample = (archive: Uint8Array) => void;

const collect = async (stream: ReadableStream) => new Uint8Array(await new Response(stream).arrayBuffer());

/** Names and contents as one string of bytes, to compare them. */
const flatten = (files) =>
  joinPieces([...files].flatMap(([name, bytes]) => [Buffer.from(`<${name} ${bytes.length}>`), bytes]));

const asyncOutcomeOf = (promise: Promise<Uint8Array>): Promise<Outcome> =>
  promise.catch((error) => (error instanceof core.HuffpackError ? error.code : Promise.reject(error)));

async function opened(bytes: Uint8Array, options) {
  const files = [];
  const { entries, get } = await core.openZip(bytes, options);
  for (const name of new Set(entries.map((entry) => entry.name))) {
    const entry = get(name);
    if (entry.kind !== "file") continue;
    const content = await entry.bytes();
    if (content.length !== entry.size || referenceCrc32(content) !== entry.crc)
      throw new Error("an entry is not checked");
    files.push([entry.name, content]);
  }
  return flatten(files);
}

async function streamed(random: Random, bytes: Uint8Array, options, names: Set<string>) {
  const files = new Map();
  for await (const entry of core.unzipStream(reusedChunks(random, bytes), options)) {
    if (names.has(entry.name)) files.set(entry.name, await entry.bytes());
  }
  return flatten(files);
}

function requireReferenceAgrees(bytes: Uint8Array, options) {
  try {
    const { entries } = referenceUnzip(bytes);
    const contents = new Map(entries.map(({ name, content }) => [`${name}`, content]));
    const rawNames = [];
    const files = core.unzip(bytes, { ...options, filter: ({ rawName }) => rawNames.push(`${rawName}`) > 0 });
    for (const [index, content] of [...files.values()].entries()) {
      requireSame("the product and the second reader", content, contents.get(rawNames[index]) ?? "no such entry");
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

async function checkReading(random: Random, bytes: Uint8Array) {
  let names = new Set<string>();
  const [outcome, onWasm] = INFLATE_BACKENDS.map((backend) =>
    outcomeOf(() => {
      const files = core.unzip(bytes, { backend, maxOutputBytes: 1 << 23 });
      names = new Set(files.keys());
      return flatten(files);
    }),
  );
  requireSame("the backends' results", outcome, onWasm);
  const options = { backend: random.pick(INFLATE_BACKENDS), maxOutputBytes: 1 << 23 };
  const isAccepted = typeof outcome !== "string";
  const fromOpen = await asyncOutcomeOf(opened(bytes, options));
  // The two may meet an archive's faults in another order.
  if (isAccepted || typeof fromOpen !== "string") requireSame("unzip and openZip", outcome, fromOpen);
  const fromStream = await asyncOutcomeOf(streamed(random, bytes, options, names));
  if (isAccepted) requireReferenceAgrees(bytes, options);
  return { outcome, fromStream };
}

/** A copy must be an archive that the strict second reader takes, whatever the habits of the original. */
async function checkCopying(bytes: Uint8Array, expected: Uint8Array, sample: Sample) {
  const copy = await collect(core.zipStream((await core.openZip(bytes)).entries));
  requireSame("the files and their copies", expected, flatten(core.unzip(copy)));
  for (const { flags, name, comment } of referenceUnzip(copy).entries) {
    if (flags & 0x800 && !(isUtf8(name) && isUtf8(comment))) throw new Error("a copy is wrongly flagged as UTF-8");
  }
  sample(copy);
}

async function checkArchive(random: Random, count: Count, sample: Sample) {
  const { entries, archive, isStreamable } = randomArchive(random);
  const bytes = writeZip(entries, archive);
  const expected = flatten(entries.map(({ name, content }) => [name, content]));
  const { outcome, fromStream } = await checkReading(random, bytes);
  requireSame("the files and what unzip gives", expected, outcome);
  if (isStreamable) requireSame("the files and what unzipStream gives", expected, fromStream);
  // The second reader wants DEFLATE data even for an empty entry.
  if (entries.every(({ data }) => data?.length !== 0)) await checkCopying(bytes, expected, sample);
  sample(bytes);
  count(outcome);
  for (let left = expected.length < 5000 ? 200 : 4; left > 0; left--) {
    let mutant = mutateBytes(random, bytes);
    while (random.oneIn(5)) mutant = mutateBytes(random, mutant);
    const backend = random.pick(INFLATE_BACKENDS);
    const first = outcomeOf(() => flatten(core.unzip(mutant, { backend, maxOutputBytes: 1 << 23 })));
    // Most mutants are refused, or give the files as they were. Only a sample of those goes to the slower readers.
    const isPlain = typeof first === "string" || Buffer.compare(first, expected) === 0;
    if (!isPlain || random.oneIn(10)) {
      const { outcome, fromStream } = await checkReading(random, mutant);
      if (typeof outcome !== "string" && typeof fromStream !== "string")
        requireSame("unzip and unzipStream", outcome, fromStream);
      if (random.oneIn(2)) sample(mutant);
    }
    count(first);
  }
}

export async function fuzzWrittenZip(random: Random, count: Count, sample: Sample) {
  for (let left = 4; left > 0; left--) await checkArchive(random, count, sample);
}

async function checkWriting(random: Random) {
  const files = Array.from({ length: random.below(5) }, (_, index) => ({
    name: `${random.pick(["a", "d/é"])}${index}`,
    data: randomContent(random, random.scaled(random.oneIn(100) ? 1_200_000 : 5000) - 1),
    level: random.below(11),
    mtime: random.oneIn(2) ? random.between(-(2 ** 31), 2 ** 32 - 1) : undefined,
  }));
  const [bytes, onWasm] = DEFLATE_BACKENDS.map((backend) => core.zip(files, { backend }));
  requireSame("the backends' archives", bytes, onWasm);
  const options = { backend: random.pick(DEFLATE_BACKENDS) };
  const written = (entries) => collect(core.zipStream(entries, options));
  requireSame("zip and zipStream", bytes, await written(files));
  requireSame("an archive and its copy", bytes, await written((await core.openZip(bytes)).entries));
  const restored = referenceUnzip(bytes).entries.map(({ name, content }) => [Buffer.from(name), content]);
  requireSame(
    "the files and what the second reader gives",
    flatten(files.map(({ name, data }) => [name, data])),
    flatten(restored),
  );
  return bytes;
}

export async function fuzzZipWriters(random: Random, count: Count, sample: Sample) {
  for (let left = 20; left > 0; left--) {
    const archive = await checkWriting(random);
    sample(archive);
    count(archive);
  }
}
