// Generates data that is far more regular than the corpus. Every run gives the same bytes.
import { createHash } from "node:crypto";
import type { Corpus } from "./corpus.js";

const PAGE_BYTES = 4096;

/** Bytes that look random, and depend only on the seed. */
function noise(seed: string, byteCount: number): Buffer {
  return createHash("shake128", { outputLength: byteCount }).update(seed).digest();
}

function lines(count: number, lineAt: (index: number) => string): Uint8Array {
  return new TextEncoder().encode(Array.from({ length: count }, (_, index) => `${lineAt(index)}\n`).join(""));
}

/** Words that follow each other by chance. */
function drawn(count: number, words: string[]): Uint8Array {
  return new TextEncoder().encode(
    Array.from(noise(words.join(), count), (draw) => words[draw % words.length]).join(""),
  );
}

/** A table of gene variants, as in a VCF file: long rows in which nearly every cell is the same. */
function genotypes(variants: number, people: number): Uint8Array {
  return lines(variants, (variant) => {
    const cells = Array.from(noise(`variant ${variant}`, people), (draw) => (draw === 0 ? "1|0" : "0|0"));
    return ["chr7", 52_000 + 61 * variant, "C", "T", ...cells].join("\t");
  });
}

/** The cells of a cube, as in a game's save file. Each field has a type, a name and a 32-bit value. */
function taggedRecords(side: number): Uint8Array {
  const names = ["col", "row", "layer", "kind"];
  const template = Buffer.from(
    `${names.map((name) => `\x03\0${String.fromCharCode(name.length)}${name}\0\0\0\0`).join("")}\0`,
  );
  const valueOffsets = names.map((name) => template.indexOf(name) + name.length);
  const records = Array.from(noise("kinds", side ** 3), (draw, cell) => {
    const values = [
      cell % side,
      Math.floor(cell / side) % side,
      Math.floor(cell / side ** 2),
      draw < 24 ? draw >> 1 : 0,
    ];
    const record = Buffer.from(template);
    for (const [field, value] of values.entries()) record.writeUInt32BE(value, valueOffsets[field]);
    return record;
  });
  return new Uint8Array(Buffer.concat(records));
}

/** The pages of a database that is nearly empty. */
function sparsePages(pageCount: number, usedBytes: number): Uint8Array {
  const pages = new Uint8Array(pageCount * PAGE_BYTES);
  for (let page = 0; page < pageCount; page++) pages.set(noise(`page ${page}`, usedBytes), page * PAGE_BYTES);
  return pages;
}

export function generateRegular(): Corpus {
  const contents: Record<string, Uint8Array> = {
    counting: lines(120_000, String),
    "counting in hexadecimal": lines(100_000, (index) => index.toString(16).padStart(8, "0")),
    "one log line": lines(
      12_000,
      () => "[error] 4127#0: upstream timed out while reading the response header, will retry",
    ),
    "a log line with a counter": lines(
      12_000,
      (index) => `[info] the queue has handed job ${index} to a free worker, which took it`,
    ),
    "a padded counter and blanks": lines(12_000, (index) => String(index).padStart(10, "0").padEnd(79)),
    "random 0 and 1": drawn(1 << 19, ["0", "1"]),
    "random true and false": drawn(150_000, ["true,", "false,"]),
    genotypes: genotypes(160, 2500),
    "tagged records": taggedRecords(28),
    zeros: new Uint8Array(8 << 20),
    "sparse pages": sparsePages(768, 48),
  };
  return { origin: "generated", files: Object.entries(contents).map(([name, bytes]) => ({ name, bytes })) };
}
