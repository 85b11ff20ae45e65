import { compress, decompress } from "@huffpack/wasm";
import { encodeBlocks, endMarker, frameHeader } from "@huffpack/wasm/blocks";
import { expect, test } from "vitest";
import { BLOCK, blocksOf, file, flipped, huffpack, KIB, list, noise, partsOf, prose, read } from "./support.js";

// Each original is damaged in many seeded ways, and one run of the command recovers all the copies.

const SEED = process.env.HUFFPACK_SEED ?? "1";

/** Gives a function that draws a whole number below its argument. */
function seededDraw(name) {
  let count = 0;
  return (limit) => noise(4, `${SEED} ${name} ${count++}`).readUInt32LE() % limit;
}

/** Small blocks put many headers in harm's way. */
function inSmallBlocks(plain, options = {}) {
  const blocks = [];
  for (let offset = 0; offset < plain.length; offset += 700) {
    blocks.push(encodeBlocks(plain.subarray(offset, offset + 700), offset, options));
  }
  return Buffer.concat([frameHeader(options), ...blocks, endMarker(plain.length)]);
}

function original(plains, pack) {
  return { plain: Buffer.concat(plains), packed: Buffer.concat(plains.map((plain) => pack(plain))) };
}

const smallNested = () => Buffer.from(compress(prose(200, "inner")));
const ORIGINALS = {
  "full blocks": () =>
    original([Buffer.concat([prose(2 * BLOCK), noise(BLOCK), Buffer.alloc(BLOCK + 99, 7)])], compress),
  "small blocks": () => original([prose(8000)], inSmallBlocks),
  "repeats blocks": () => original([prose(8000)], (plain) => inSmallBlocks(plain, { level: 6 })),
  "several frames": () => original([prose(3000, 1), prose(100, 2), prose(0), prose(5000, 3)], inSmallBlocks),
  "no checksums": () => original([prose(8000)], (plain) => inSmallBlocks(plain, { checksum: false })),
  "a nested file": () => original([Buffer.from(inSmallBlocks(noise(2.5 * BLOCK)))], compress),
  "a short nested file": () => original([Buffer.from(inSmallBlocks(noise(3000)))], compress),
  "nested files in an archive": () => {
    const members = Array.from({ length: 8 }, (_, seed) => [noise(250, seed), smallNested(), noise(450, -seed)]);
    return original([Buffer.concat(members.flat())], inSmallBlocks);
  },
};

// A damage is a list of edits, each of which replaces the bytes from `start` to `end` of the packed file.

function stretch(packed, draw) {
  const start = draw(packed.length);
  return { start, end: Math.min(packed.length, start + 1 + draw([8, 300, packed.length >> 1][draw(3)])) };
}

function flipAt(packed, start, draw) {
  return { start, end: start + 1, bytes: flipped(packed.subarray(start, start + 1), 0, 1 + draw(255)) };
}

function flipInHeader(packed, draw, kind) {
  const parts = partsOf(packed).filter((part) => part.kind === kind);
  const { position, length, headerLength = length } = parts[draw(parts.length)];
  return flipAt(packed, position + draw(headerLength), draw);
}

const zeroed = ({ start, end }) => ({ start, end, bytes: Buffer.alloc(end - start) });
const NOTHING = Buffer.alloc(0);
const spanOf = ({ position, length }) => ({ start: position, end: position + length });
const cutPoint = (packed, draw) => (draw(2) === 0 ? draw(packed.length) : packed.length - 1 - draw(12));

const SINGLE_DAMAGES = {
  "a flipped byte": (packed, draw) => [flipAt(packed, draw(packed.length), draw)],
  "a zeroed stretch": (packed, draw) => [zeroed(stretch(packed, draw))],
  "a deleted stretch": (packed, draw) => [{ ...stretch(packed, draw), bytes: NOTHING }],
  "an inserted stretch": (packed, draw) => {
    const start = draw(2) === 0 ? draw(packed.length) : partsOf(packed).at(-1 - draw(3)).position;
    return [{ start, end: start, bytes: noise(1 + draw(2000), start) }];
  },
  truncation: (packed, draw) => [{ start: cutPoint(packed, draw), end: packed.length, bytes: NOTHING }],
  "a zeroed tail": (packed, draw) => [zeroed({ start: cutPoint(packed, draw), end: packed.length })],
  "a damaged frame header": (packed, draw) => [flipInHeader(packed, draw, "header")],
  "a damaged block header": (packed, draw) => [flipInHeader(packed, draw, "block")],
  "a damaged end marker": (packed, draw) => [flipInHeader(packed, draw, "end")],
  "a missing block": (packed, draw) => {
    const blocks = blocksOf(packed);
    return [{ ...spanOf(blocks[draw(blocks.length)]), bytes: NOTHING }];
  },
  "swapped blocks": (packed, draw) => {
    const blocks = blocksOf(packed).filter(({ start, offset }) => start === offset);
    const spans = [0, 1].map(() => spanOf(blocks[draw(blocks.length)]));
    if (spans[0].start === spans[1].start) return [];
    return spans.map((span, index) => ({
      ...span,
      bytes: packed.subarray(spans[1 - index].start, spans[1 - index].end),
    }));
  },
};

const DAMAGES = {
  ...SINGLE_DAMAGES,
  "several damaged block headers": (packed, draw) => {
    const edits = [0, 1, 2].map(() => flipInHeader(packed, draw, "block"));
    return edits.filter(({ start }, index) => edits.findIndex((edit) => edit.start === start) === index);
  },
};

function applied(packed, edits) {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end, bytes }) => Buffer.concat([result.subarray(0, start), bytes, result.subarray(end)]),
      packed,
    );
}

function parseReport(lines) {
  const ranges = (pattern) =>
    lines.flatMap((line) => (pattern.test(line) ? [pattern.exec(line).slice(1).map(Number)] : []));
  return {
    lost: ranges(/lost bytes (\d+):(\d+);/),
    doubtful: ranges(/doubtful bytes (\d+):(\d+);/),
    lostFrom: ranges(/lost bytes (\d+): to the end/)[0]?.[0],
    shiftedFrom: ranges(/offsets from (\d+) on may be shifted/)[0]?.[0] ?? Number.POSITIVE_INFINITY,
    warnsOfChecksums: lines.some((line) => line.includes("without checksums")),
  };
}

function isValid(packed) {
  try {
    decompress(packed);
    return true;
  } catch {
    return false;
  }
}

/** Says what is wrong with one recovery, if anything. */
function judge({ plain, packed }, { kind, edits, damaged }, saved, lines) {
  const parts = partsOf(packed);
  const blocks = blocksOf(packed);
  const isTouched = (part) =>
    edits.some(({ start, end }) => start < part.position + part.length && end > part.position);
  const survives = (part) => damaged.includes(packed.subarray(part.position, part.position + part.length));
  const intact = blocks.filter((block) => !isTouched(block) || kind === "swapped blocks");
  const report = parseReport(lines);

  // The limits that docs/cli-safety.md states: a frame can vanish without trace, and so can damage where nothing checks.
  const hitsFrameBoundary = parts.slice(1, -1).some((part) => part.kind !== "block" && isTouched(part));
  const framesLeft = parts.filter((part) => part.kind === "header" && !isTouched(part)).length;
  if (hitsFrameBoundary && (lines.length === 0 || framesLeft <= 1) && edits[0].end - edits[0].start > 1)
    return undefined;
  const unchecked = blocks.filter((block) => !block.hasChecksum && isTouched(block));
  if (saved === undefined) return intact.length === 0 && lines.length === 1 ? undefined : "nothing was saved";
  if (lines.length === 0 && unchecked.length === 0 && !isValid(damaged)) return "the damage was not reported";
  if (lines.length > 0 && !blocks[0].hasChecksum && !report.warnsOfChecksums) return "no warning about checksums";

  const trustedEnd = Math.min(saved.length, report.shiftedFrom);
  const expected = Buffer.from(plain.subarray(0, trustedEnd));
  const actual = Buffer.alloc(Math.max(expected.length, trustedEnd));
  saved.copy(actual);
  const untrusted = [...report.lost, ...report.doubtful, ...unchecked.map(({ start, size }) => [start, start + size])];
  for (const [start, end] of untrusted) for (const bytes of [expected, actual]) bytes.subarray(start, end).fill(0);
  const doubtsTail = report.doubtful.some(([, end]) => end === saved.length);
  if (!expected.equals(doubtsTail ? actual.subarray(0, expected.length) : actual)) return "wrong bytes pass for good";

  for (const [start, end] of report.lost) {
    if (saved.subarray(start, end).some((byte) => byte !== 0) || end > saved.length) return "a lost range is not zeros";
    if (end <= trustedEnd && end > plain.length) return "a lost range goes past the original";
  }
  if (report.lostFrom !== undefined && report.lostFrom !== saved.length) return "the lost tail starts elsewhere";
  if (report.lostFrom === undefined && report.shiftedFrom > saved.length && saved.length !== plain.length) {
    return "the size is wrong, and that is not reported";
  }

  // Where the end of a frame is lost, later blocks cannot be placed, but must still be saved.
  const endsOfFrames = parts.filter((part, index) => part.kind === "end" || parts[index + 1]?.kind === "end");
  for (const block of intact.filter(survives)) {
    const bytes = plain.subarray(block.start, block.start + block.size);
    if (saved.subarray(block.start, block.start + block.size).equals(bytes)) continue;
    const mayShift = endsOfFrames.some((part) => part.position < block.position && isTouched(part));
    if (!mayShift || !saved.includes(bytes)) return `the intact block at ${block.start} is not in its place`;
  }
  return undefined;
}

test.each(Object.keys(ORIGINALS))("every intact block is saved and every report is true, with %s", (name) => {
  const source = ORIGINALS[name]();
  const draw = seededDraw(name);
  const rounds = source.packed.length > 100 * KIB ? 5 : 40;
  const cases = Object.entries(DAMAGES).flatMap(([kind, damage]) =>
    Array.from({ length: rounds }, () => {
      const edits = damage(source.packed, draw);
      return { kind, edits, damaged: applied(source.packed, edits) };
    }),
  );
  const names = cases.map(({ damaged }, index) => file(`${index}.hfp`, damaged));
  const { status, stderr } = huffpack(["-d", "--recover", "--max-output", "64M", ...names]);
  expect(status).toBe(1);

  const written = new Set(list());
  const problems = cases.flatMap((damage, index) => {
    const lines = stderr.split("\n").filter((line) => line.startsWith(`huffpack: ${index}.hfp: `));
    const problem = judge(source, damage, written.has(`${index}`) ? read(`${index}`) : undefined, lines);
    const where = damage.edits.map(({ start, end }) => `${start}:${end}`);
    return problem === undefined ? [] : [`${problem}: ${damage.kind} at ${where} of ${source.packed.length}; ${lines}`];
  });
  expect(problems.slice(0, 5).join("\n")).toBe("");
});
