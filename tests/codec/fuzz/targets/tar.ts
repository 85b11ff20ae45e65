// The two readers must agree with each other, with what an archive was made from, and with the second reader wherever that
// accepts one.
import { HuffpackError, tar, tarStream, untar, untarStream } from "@huffpack/core/tar";
import { Refusal } from "../../reference/refusal.js";
import { referenceUntar } from "../../reference/tar.js";
import { reusedChunks } from "../chunks.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, type Outcome, outcomeOf, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent } from "../specimens/content.js";
import { randomTar } from "../specimens/tar.js";
import { setChecksum } from "../writer/tar.js";

const LIMIT = { maxOutputBytes: 1 << 23 };

const flatten = (files) =>
  Buffer.concat([...files].flatMap(([name, bytes]) => [Buffer.from(`<${name} ${bytes.length}>`), bytes]));

async function streamed(random: Random, bytes: Uint8Array) {
  const entries = [];
  try {
    for await (const entry of untarStream(reusedChunks(random, bytes), LIMIT))
      entries.push({ ...entry, content: await entry.bytes() });
  } catch (error) {
    if (error instanceof HuffpackError) return error.code;
    throw error;
  }
  return entries;
}

function filesOf(entries) {
  const latest = new Map();
  for (const { name, kind, target, content } of entries) {
    if (kind === "folder") latest.delete(name.slice(0, -1));
    latest.set(name, kind === "file" ? content : kind === "hardlink" ? latest.get(target) : undefined);
  }
  return flatten([...latest].filter(([, content]) => content !== undefined));
}

function requireReferenceAgrees(bytes: Uint8Array, entries) {
  try {
    const expected = referenceUntar(bytes).map(({ name, type, target, content }) => [
      name,
      type === "2" ? Buffer.from(target, "latin1") : content,
    ]);
    const found = (entry) => [
      Buffer.from(entry.rawName).toString("latin1"),
      entry.kind === "hardlink" ? Buffer.of() : entry.content,
    ];
    requireSame(
      "the product and the second reader",
      typeof entries === "string" ? entries : flatten(entries.map(found)),
      flatten(expected),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

async function checkReading(random: Random, bytes: Uint8Array, outcome: Outcome) {
  const entries = await streamed(random, bytes);
  // Only `untar` looks at how entries refer to each other, and only `untarStream` reads copies that are replaced.
  if (outcome !== "UNSAFE_NAME" && entries !== "OUTPUT_TOO_LARGE")
    requireSame("untar and untarStream", outcome, typeof entries === "string" ? entries : filesOf(entries));
  requireReferenceAgrees(bytes, entries);
}

/** Most changes to a header would only break its checksum, so that is often put right. */
function mutate(random: Random, bytes: Uint8Array) {
  if (random.oneIn(3)) return mutateBytes(random, bytes);
  const mutant = new Uint8Array(bytes);
  const block = mutant.subarray(512 * random.below(bytes.length >> 9)).subarray(0, 512);
  const isHeader = block[257] === 0x75 || (block[154] === 0 && block[155] === 32);
  const at = random.pick([
    random.below(512),
    random.below(100),
    random.between(124, 156),
    156,
    random.between(386, 504),
  ]);
  block[at] = random.pick([random.below(256), random.pick(Buffer.from("0123578xgLKSDV \n,=/\0\x80", "latin1"))]);
  if (isHeader) setChecksum(block);
  return mutant;
}

export async function fuzzWrittenTar(random: Random, count: Count) {
  for (let left = 3; left > 0; left--) {
    const { bytes, files } = randomTar(random);
    requireSame("the files and what untar gives", flatten(files), flatten(untar(bytes)));
    await checkReading(random, bytes, flatten(files));
    for (let mutants = 150; mutants > 0; mutants--) {
      let mutant = mutate(random, bytes);
      while (mutant.length >= 512 && random.oneIn(4)) mutant = mutate(random, mutant);
      const outcome = outcomeOf(() => flatten(untar(mutant, LIMIT)));
      if (random.oneIn(4)) await checkReading(random, mutant, outcome);
      count(outcome);
    }
  }
}

export async function fuzzTarWriters(random: Random, count: Count) {
  for (let left = 30; left > 0; left--) {
    const step = () => random.pick(["a", "é", "\n", " ="]).repeat(random.scaled(120));
    const files = Array.from({ length: random.below(5) }, (_, index) => ({
      name: [index, ...Array.from({ length: random.below(4) }, step)].join("/"),
      data: randomContent(random, random.scaled(5000) - 1),
      mtime: new Date(1000 * random.between(-(2 ** 33), 2 ** 34)),
    }));
    const bytes = tar(files);
    requireSame("tar and tarStream", bytes, new Uint8Array(await new Response(tarStream(files)).arrayBuffer()));
    const restored = referenceUntar(bytes).map(({ name, content }) => [Buffer.from(name, "latin1"), content]);
    requireSame(
      "the files and what the second reader gives",
      flatten(files.map(({ name, data }) => [name, data])),
      flatten(restored),
    );
    const times = (entries) => Buffer.from(entries.map(({ mtime }) => mtime.getTime()).join());
    requireSame("the times", times(files), times(await streamed(random, bytes)));
    count(bytes);
  }
}
