import type { Random } from "../random.js";
import { base256, END, entry, GNU, longName, pax, SPARSE_FORMS, sparse } from "../writer/tar.js";
import { randomContent } from "./content.js";

function randomSparseFile(random: Random, name: string): [Buffer, Uint8Array] {
  const regions: [number, Uint8Array][] = [];
  let end = 0;
  for (let left = random.scaled(30); left > 0; left--) {
    // Other readers want whole blocks.
    regions.push([end + 512 * random.below(3), randomContent(random, 512)]);
    end = regions.at(-1)[0] + 512;
  }
  const content = new Uint8Array(end + random.pick([0, 1, 2000]));
  for (const [start, data] of regions) content.set(data, start);
  return [sparse(random.pick(SPARSE_FORMS), name, content.length, [...regions, [content.length, ""]]), content];
}

/** An archive in a mix of dialects, and the files that it holds. */
export function randomTar(random: Random) {
  const files = new Map<string, Uint8Array>();
  const parts = random.oneIn(4) ? [pax({ comment: "0123456789abcdef" }, "g")] : [];
  for (let left = random.between(1, 4); left > 0; left--) {
    const [folder, own] = [random.pick(["d", "é", "d".repeat(120)]), `f${random.below(6)}`];
    const name = `${folder}/${own}`;
    const isLong = folder.length > 99;
    const content = randomContent(random, random.scaled(1500) - 1);
    const size = random.pick([content.length, base256(content.length), `${content.length.toString(8).padStart(11)} `]);
    const plan = { name, data: content, size, mtime: random.pick([0, 1e9, base256(-5)]) };
    const original = random.pick([...files.keys(), undefined]);
    const way = random.below(8);
    if (way === 0 && !isLong) {
      const [part, filled] = randomSparseFile(random, name);
      parts.push(part);
      files.set(name, filled);
    } else if (way === 1 && original !== undefined && original !== name) {
      parts.push(longName(original, "K"), longName(name), entry({ name, type: "1", target: original, magic: GNU }));
      files.set(name, files.get(original));
    } else if (way === 2) {
      const [type, target] = random.pick([
        ["5", ""],
        ["2", "elsewhere"],
      ]);
      parts.push(entry({ name: `other${left}`, type, target }));
    } else {
      if (way === 3) parts.push(pax({ path: name, size: content.length, mtime: "-1.25" }), entry({ ...plan, size: 0 }));
      else if (way === 4) parts.push(longName(name), entry({ ...plan, magic: GNU }));
      else if (way === 5 && !isLong) parts.push(entry({ ...plan, magic: "", type: "\0" }));
      else parts.push(entry({ ...plan, name: own, prefix: folder }));
      files.set(name, content);
    }
  }
  return { bytes: Buffer.concat([...parts, END.subarray(0, random.pick([1024, 1024, 512, 0]))]), files };
}
