// Writes a tar archive from a description, in every dialect. Nothing checks that the description is valid.
import type { Bytes } from "./pieces.js";

type Text = string | Bytes;

export interface HeaderPlan {
  name?: Text;
  type?: string;
  data?: Text;
  size?: number | Text;
  mode?: number | Text;
  mtime?: number | Text;
  target?: Text;
  magic?: string;
  prefix?: Text;
  isSigned?: boolean;
  /** More bytes, by where they go. */
  more?: Record<number, Text>;
}

export const GNU = "ustar  \0";
export const END = Buffer.alloc(1024);

const bytesOf = (text: Text) => Buffer.from(text as string);
export const padded = (bytes: Buffer) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 511)]);
export const octal = (value: number, size = 12) => `${value.toString(8).padStart(size - 1, "0")}\0`;

export function base256(value: number) {
  const bytes = Buffer.from(BigInt.asUintN(96, BigInt(value)).toString(16).padStart(24, "0"), "hex");
  bytes[0] |= 0x80;
  return bytes;
}

export function setChecksum(block: Uint8Array, isSigned = false) {
  const summed = isSigned ? new Int8Array(block.buffer, block.byteOffset, 512) : block.subarray(0, 512);
  block.fill(32, 148, 156);
  block.set(
    bytesOf(
      octal(
        [...summed].reduce((sum, byte) => sum + byte),
        7,
      ),
    ),
    148,
  );
}

/** A header and its data. */
export function entry(plan: HeaderPlan) {
  const { name = "file", type = "0", data = "", mode = 0o644, mtime = 1e9, magic = "ustar\x0000" } = plan;
  const { size = bytesOf(data).length, target = "", prefix = "", more = {} } = plan;
  const number = (value: number | Text, bytes: number) => (typeof value === "number" ? octal(value, bytes) : value);
  const block = Buffer.alloc(512);
  bytesOf(name).copy(block, 0, 0, 100);
  bytesOf(target).copy(block, 157, 0, 100);
  const fields = { 100: number(mode, 8), 124: number(size, 12), 136: number(mtime, 12), 156: type, 257: magic };
  for (const [at, text] of Object.entries({ ...fields, 345: prefix, ...more })) bytesOf(text).copy(block, Number(at));
  setChecksum(block, plan.isSigned);
  return Buffer.concat([block, padded(bytesOf(data))]);
}

export function pax(lines: Record<string, Text | number> | [string, Text | number][], type = "x") {
  const encoded = (Array.isArray(lines) ? lines : Object.entries(lines)).map(([key, value]) => {
    const rest = Buffer.concat([` ${key}=`, typeof value === "number" ? `${value}` : value, "\n"].map(bytesOf));
    let length = rest.length;
    while (length !== rest.length + `${length}`.length) length++;
    return Buffer.concat([bytesOf(`${length}`), rest]);
  });
  return entry({ name: "PaxHeaders/x", type, data: Buffer.concat(encoded) });
}

export const longName = (name: Text, type = "L") =>
  entry({ name: "././@LongLink", type, magic: GNU, data: Buffer.concat([bytesOf(name), Buffer.of(0)]) });

export const SPARSE_FORMS = ["GNU", "0.0", "0.1", "1.0"];

/** Each region is where it starts, and its data. */
export function sparse(form: string, name: string, size: number, regions: [number, Text][]) {
  const data = Buffer.concat(regions.map(([, text]) => bytesOf(text)));
  const pairs = regions.map(([start, text]) => [start, bytesOf(text).length]);
  if (form === "GNU") {
    const fields = (part: number[][]) => part.flatMap((pair) => pair.map((value) => octal(value))).join("");
    const more = { 386: fields(pairs.slice(0, 4)), 482: [Number(pairs.length > 4)], 483: octal(size) };
    const blocks = [entry({ name, type: "S", magic: GNU, size: data.length, more })];
    for (let at = 4; at < pairs.length; at += 21) {
      blocks.push(padded(bytesOf(fields(pairs.slice(at, at + 21)))));
      blocks.at(-1)[504] = Number(at + 21 < pairs.length);
    }
    return Buffer.concat([...blocks, padded(data)]);
  }
  const keyed = (lines) => pax(lines.map(([key, value]) => [`GNU.sparse.${key}`, value]));
  const counts = [
    ["size", size],
    ["numblocks", pairs.length],
  ];
  if (form === "0.0") {
    const lines = pairs.flatMap(([start, bytes]) => [
      ["offset", start],
      ["numbytes", bytes],
    ]);
    return Buffer.concat([keyed([...counts, ...lines]), entry({ name, data })]);
  }
  const hidden = "GNUSparseFile.0/hidden";
  if (form === "0.1")
    return Buffer.concat([keyed([...counts, ["name", name], ["map", pairs.join()]]), entry({ name: hidden, data })]);
  const map = padded(bytesOf(`${[pairs.length, ...pairs.flat()].join("\n")}\n`));
  const lines = [
    ["major", 1],
    ["minor", 0],
    ["name", name],
    ["realsize", size],
  ];
  return Buffer.concat([keyed(lines), entry({ name: hidden, data: Buffer.concat([map, data]) })]);
}

export const writeTar = (...parts: (HeaderPlan | Uint8Array)[]) =>
  Buffer.concat([...parts.map((part) => (part instanceof Uint8Array ? part : entry(part))), END]);
