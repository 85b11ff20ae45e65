// A second reader of tar, which takes only what POSIX and GNU's manual spell out.
import { must } from "./refusal.js";

function text(block: Buffer, at: number, size: number) {
  return block.toString("latin1", at, at + size).split("\0")[0];
}

function number(block: Buffer, at: number, size: number) {
  if (block[at] === 0x80) return Number(`0x${block.toString("hex", at + 1, at + size)}`);
  const digits = /^ *([0-7]+)[ \0]*$/.exec(block.toString("latin1", at, at + size));
  must(digits !== null, "a number is octal");
  return Number.parseInt(digits[1], 8);
}

function decimal(digits: string | undefined) {
  must(/^\d{1,15}$/.test(digits ?? ""), "a number of pax is decimal");
  return Number(digits);
}

function linesOf(data: Buffer) {
  const lines: [string, string][] = [];
  for (let rest = data.toString("latin1"); rest !== ""; ) {
    const length = decimal(rest.split(" ")[0]);
    const line = /^\d+ ([^=]+)=(.+)\n$/s.exec(rest.slice(0, length));
    must(line !== null && length <= rest.length, "a line of pax has its length, a key and a value");
    lines.push([line[1], line[2]]);
    rest = rest.slice(length);
  }
  return lines;
}

function filled(size: number, numbers: number[], data: Buffer) {
  must(size < 1 << 22 && numbers.length % 2 === 0, "a sparse file is small enough for this reader");
  const content = Buffer.alloc(size);
  let [end, used] = [0, 0];
  for (let index = 0; index < numbers.length; index += 2) {
    const [start, length] = numbers.slice(index, index + 2);
    must(start >= end && start + length <= size && used + length <= data.length, "regions are in order");
    used += data.copy(content, start, used, used + length);
    end = start + length;
  }
  must(used === data.length, "regions hold all the data");
  return content;
}

/** Names are Latin-1. */
export function referenceUntar(bytes: Uint8Array) {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries: { name: string; type: string; target: string; content: Buffer }[] = [];
  let at = 0;
  function take(size: number) {
    const end = at + size + (-size & 511);
    must(end <= archive.length, "an archive is whole");
    const taken = archive.subarray(at, at + size);
    at = end;
    return taken;
  }
  const globals = new Map<string, string>();
  let lines: [string, string][] = [];
  for (let block = take(512); block.some(Boolean); block = take(512)) {
    const sum = block.reduce((total, byte, index) => total + (index >= 148 && index < 156 ? 32 : byte), 0);
    must(number(block, 148, 8) === sum, "a header has its checksum");
    const type = text(block, 156, 1) || "0";
    must("0125xgLKS".includes(type), "a type is known");
    if ("xgLK".includes(type)) {
      const data = take(number(block, 124, 12));
      must(data.length > 0, "an extension is not empty");
      if (type === "g") for (const line of linesOf(data)) globals.set(...line);
      else if (type === "x") lines.push(...linesOf(data));
      else lines.push([`long ${type}`, text(data, 0, data.length)]);
      must(
        lines.every(([, value]) => value !== ""),
        "a long name is not empty",
      );
      continue;
    }
    must(![...globals.keys()].some((key) => key.startsWith("GNU.sparse.")), "holes are those of one file");
    const keys = new Map([...globals, ...lines]);
    const sparse = (key: string) => keys.get(`GNU.sparse.${key}`);
    const prefix = text(block, 257, 8) === "ustar" && text(block, 345, 155);
    const name =
      sparse("name") ?? keys.get("path") ?? keys.get("long L") ?? (prefix ? `${prefix}/` : "") + text(block, 0, 100);
    const size = keys.has("size") ? decimal(keys.get("size")) : number(block, 124, 12);
    must(size === 0 || "0S".includes(type), "only a file has data");
    must(size === 0 || block[156] !== 0 || !name.endsWith("/"), "an old folder has no data");
    must(type !== "S" || text(block, 257, 8) !== "ustar", "a sparse header is GNU's");
    number(block, 100, 8);
    const numbers = [];
    for (let [map, from, count] = [block, 386, 8]; type === "S"; [map, from, count] = [take(512), 0, 42]) {
      const fields = Array.from({ length: count }, (_, index) => from + 12 * index);
      const used = fields.filter((field) => map[field] !== 0);
      must(
        used.every((field, index) => field === fields[index]),
        "regions leave no gap",
      );
      numbers.push(...used.map((field) => number(map, field, 12)));
      if (map[from + 12 * count] === 0) break;
      must(used.length === count, "a full map is continued");
    }
    let content = take(size);
    const isKeyed = [...keys.keys()].some((key) => key.startsWith("GNU.sparse."));
    must(!isKeyed || type === "0", "only a plain file has keys for holes");
    if (type === "S") content = filled(number(block, 483, 12), numbers, content);
    else if (sparse("major") === "1") {
      const [count, ...rest] = content.toString("latin1").split("\n");
      const map = rest.slice(0, 2 * decimal(count));
      must(rest.length > 2 * decimal(count), "a map is whole");
      const mapBytes = [count, ...map, ""].join("\n").length;
      content = filled(decimal(sparse("realsize")), map.map(decimal), content.subarray(mapBytes + (-mapBytes & 511)));
    } else if (isKeyed) {
      const pairs = lines.filter(([key]) => /^GNU\.sparse\.(offset|numbytes)$/.test(key)).map(([, value]) => value);
      must(sparse("major") === undefined, "a sparse file has a known form");
      const map = sparse("map")?.split(",") ?? pairs;
      must(map.length > 0 && sparse("realsize") === undefined, "a sparse file has a map and one size");
      content = filled(decimal(sparse("size")), map.map(decimal), content);
    }
    entries.push({ name, type, target: keys.get("linkpath") ?? keys.get("long K") ?? text(block, 157, 100), content });
    lines = [];
  }
  must(lines.length === 0 && archive.subarray(at).every((byte) => byte === 0), "only zeros follow the last entry");
  return entries;
}
