import { RANGES_64, referenceCrc32, referenceInflate } from "../../reference/deflate.js";
import type { Random } from "../random.js";
import { END, match, writeDeflate } from "../writer/deflate.js";
import { joinPieces } from "../writer/pieces.js";
import {
  type ArchivePlan,
  bytesFor,
  type EntryPlan,
  extraDataRecord,
  extraField,
  signatureRecord,
} from "../writer/zip.js";
import { randomContent } from "./content.js";
import { dynamicBlock } from "./deflate.js";

/** A block with matches as long and as far as only Deflate64 has them. */
export function randomDeflate64(random: Random, mostBytes: number) {
  const tokens = [random.below(256)];
  for (let size = 1; size < mostBytes; ) {
    const length = random.oneIn(2) ? 1 : 2 + random.scaled(Math.min(mostBytes, 65_536));
    const reach = Math.min(size, 65_536);
    const distance = random.pick([random.scaled(reach), random.between(1, reach), reach]);
    if (length === 1) tokens.push(random.below(256));
    else
      tokens.push(
        length < 258 && random.oneIn(2)
          ? { ...match(3, distance, RANGES_64), ...lengthOf(length) }
          : match(length, distance, RANGES_64),
      );
    size += length;
  }
  tokens.push(END);
  const block = random.oneIn(3) ? { type: "fixed", tokens } : dynamicBlock(random, tokens, 32);
  const data = writeDeflate([block], true, RANGES_64);
  return { method: 9, data, content: referenceInflate("deflate64", data).output };
}

/** A length by the symbol that DEFLATE has for it. */
function lengthOf(length: number) {
  const { lengthSymbol, lengthExtra } = match(length, 1);
  return { lengthSymbol, lengthExtra };
}

function randomExtra(random: Random, name: string) {
  const fields = [
    [],
    extraField(0x5455, [1], bytesFor(random.below(2 ** 32), 4)),
    extraField(0x000a, bytesFor(0, 4), extraField(1, bytesFor(1.3e17, 8), bytesFor(0, 16))),
    extraField(0x7075, [1], bytesFor(referenceCrc32(Buffer.from(name)), 4), Buffer.from(name)),
    extraField(random.between(2, 9), randomContent(random, random.below(9))),
    new Uint8Array(random.below(8)),
  ];
  return random.pick(fields);
}

/** `isStreamable` says whether the archive can be read from its start. */
export function randomArchive(random: Random) {
  const entries = Array.from({ length: random.pick([0, 1, 1, 2, 3, 6]) }, (_, index): EntryPlan => {
    const name = `${random.pick(["a", "dir/b", "é", "語/c"])}${index}`;
    const body = random.oneIn(6)
      ? randomDeflate64(random, random.oneIn(8) ? 400_000 : 2000)
      : {
          method: random.pick([0, 8, 8]),
          content: randomContent(random, random.scaled(random.oneIn(50) ? 200_000 : 500) - 1),
        };
    const descriptor = random.pick([undefined, undefined, "signed", "bare"]);
    return {
      ...body,
      ...(body.content.length === 0 && random.oneIn(2) && { data: [] }),
      comment: random.oneIn(5) ? randomContent(random, random.scaled(20)) : [],
      name,
      descriptor,
      flags: random.pick([0, 0x800]),
      isZip64: random.oneIn(4),
      extra: randomExtra(random, name),
    };
  });
  const letters = () => (random.oneIn(5) ? Buffer.alloc(random.scaled(99), "letters") : []);
  const [before, after] = [extraDataRecord, signatureRecord].map((record) =>
    entries.length > 0 && random.oneIn(12) ? record(letters()) : [],
  );
  const archive: ArchivePlan = {
    prefix: letters(),
    isAdjusted: random.oneIn(2),
    isZip64: random.oneIn(4),
    zip64End: random.oneIn(8) ? { version: 63, sector: letters() } : undefined,
    directory: (headers) => joinPieces([before, headers, after]),
    comment: letters(),
    suffix: letters(),
  };
  const lacksSize = entries.some(({ method, descriptor, content }) => method === 0 && descriptor && content.length > 0);
  return { entries, archive, isStreamable: archive.prefix.length === 0 && !lacksSize };
}
