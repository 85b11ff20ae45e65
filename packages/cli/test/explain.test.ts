import { createHash } from "node:crypto";
import { linkSync, mkdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { file, huffpack, list, path, readText as read, shell, succeed } from "./support.js";

const SENTENCE =
  "this is a test file input to huffman encoding algorithm. This will be compressed to a huffmann code. Huffmann encoding tree is used.";
const BITS = "111100110001110000001011011111001100101110100110111010";
const TABLE = "t:00 r:010 a:011 S:1000 s:1001 A:1010 C:1011 u:110 e:1110 D:11110 c:11111";

function expectFailure(args, message, input) {
  const { status, stdout, stderr } = huffpack(["explain", ...args], { input });
  expect(status).toBeGreaterThan(0);
  expect(stdout).toBe("");
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
}

const explain = (args, input) => succeed(["explain", ...args], { input }).stdout;
const json = (args, input) => JSON.parse(explain([...args, "--json"], input));
const countsOf = ({ codes }) => Object.fromEntries(codes.map(({ symbol, count }) => [symbol, count]));
const decode = (bits, table) => explain(["--decode", bits, "--codes", file("codes.txt", table)]);
const utf16le = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const utf16be = (text) => utf16le(text).swap16();

describe("known answers", () => {
  test("aabcbaab takes 12 bits", () => {
    expect(explain(["--text", "aabcbaab", "--bits"])).toBe("001110110011\n");
    expect(json(["--text", "aabcbaab"])).toEqual({
      bytes: 8,
      nodes: 5,
      bits: 12,
      entropyBits: expect.closeTo(11.245, 3),
      codes: [
        { symbol: "a", count: 4, code: "0" },
        { symbol: "b", count: 3, code: "11" },
        { symbol: "c", count: 1, code: "10" },
      ],
    });
  });

  test("DataStructuresCA takes 54 bits, and its max-heap starts from inverted weights", () => {
    const output = explain(["--text", "DataStructuresCA", "--steps", "--max-heap"]);
    const [, firstQueue, firstMerge] = output.split("\n");
    expect(firstQueue.match(/(?<=:)[\d.]+/g).join(" ")).toBe("16 16 16 16 16 16 16 8 8 8 5.33");
    expect(firstMerge).toBe("Merge 1: D:16 and S:16 -> #1:8");
    expect(output).toContain("#10:1\n");
    expect(output).toMatch(/Huffman +54 bits/);
  });

  test("the sentence has 132 bytes, 45 nodes and 551 bits, and its real .hfp size is reported", () => {
    expect(json(["--text", SENTENCE])).toMatchObject({ bytes: 132, nodes: 45, bits: 551 });
    const hfpBytes = succeed(["-c"], { input: SENTENCE }).bytes.length;
    expect(hfpBytes).toBeLessThanOrEqual(115);
    expect(explain(["--text", SENTENCE])).toContain(`.hfp file ${hfpBytes} bytes`);
  });

  test("the given bits and table decode to DataStructuresCA", () => {
    expect(decode(BITS, TABLE.replaceAll(" ", "\n"))).toBe("DataStructuresCA");
  });

  test("an image as Base64 shrinks to 75.5% at most, and comes back", () => {
    // A greyscale image of noise: like a JPEG, it leaves only Base64's own slack to remove.
    const pixels = createHash("shake256", { outputLength: 300 * 200 }).digest();
    const image = Buffer.concat([Buffer.from("P5 300 200 255\n"), pixels]);
    const text = image.toString("base64");
    const packed = succeed(["-c"], { input: text }).bytes;
    expect(packed.length / text.length).toBeLessThanOrEqual(0.755);
    expect(Buffer.from(succeed(["-d", "-c"], { input: packed }).stdout, "base64").equals(image)).toBe(true);
    expect(explain([], text)).toContain(`.hfp file ${packed.length} bytes`);
  });
});

describe("the report", () => {
  test("lists symbols and totals", () => {
    expect(explain(["--text", "aabcbaab"]).split("\n").slice(0, 10)).toEqual([
      "Symbol  Count   Share  Code",
      "a           4   50.0%  0",
      "b           3   37.5%  11",
      "c           1   12.5%  10",
      "",
      "Symbols   8 (3 different)",
      "Tree      5 nodes",
      "Original  64 bits (8 bytes)",
      "Huffman   12 bits, 18.8% of the original",
      "Entropy   11.25 bits; the code takes 6.7% more",
    ]);
  });

  test("shows steps and the tree", () => {
    const output = explain(["--text", "aabcbaab", "--steps", "--tree"]);
    expect(output).toContain("  queue  c:1  b:3  a:4\nMerge 1: c:1 and b:3 -> #1:4\n  queue  a:4  #1:4\n");
    expect(output).toContain("(8)\n ├─0─ a  ×4  0\n └─1─ (4)\n       ├─0─ c  ×1  10\n       └─1─ b  ×3  11\n");
  });

  test("shows only the front of a very long queue", () => {
    const words = Array.from({ length: 299 }, (_, index) => `w${index}`).join(" ");
    expect(explain(["--symbols", "words", "--steps"], words)).toContain("w255:1  and 44 more\nMerge 1:");
  });

  test("escapes control characters everywhere", () => {
    const output = explain(["--tree", "--steps"], Buffer.from([0x1b, 0, 9, 13, 0x9b]));
    for (const label of ["\\x1B", "\\x00", "\\t", "\\r", "\\x9B"]) expect(output).toContain(label);
    expect(output.replaceAll("\n", "")).not.toMatch(/\p{C}/u);
  });

  test.each([
    ["", { bytes: 0, nodes: 0, bits: 0, entropyBits: 0, codes: [] }],
    ["zzz", { bytes: 3, nodes: 1, bits: 3, entropyBits: 0, codes: [{ symbol: "z", count: 3, code: "0" }] }],
  ])("handles %j", (text, expected) => {
    expect(json(["--text", text])).toEqual(expected);
    const output = explain(["--text", text, "--tree", "--max-heap", "--svg", "edge.svg", "-f"]);
    expect(output).toMatch(new RegExp(`Huffman +${expected.bits} bits`));
    expect(output).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe("symbols", () => {
  // An odd number of bytes and of UTF-16 pairs per repeat, so that reads end inside characters and inside words.
  const longText = "añ 世🙂界  wort\n".repeat(60_000);

  test.each([
    ["UTF-8", Buffer.from(longText)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${longText}`)],
    ["UTF-16LE", utf16le(longText)],
    ["UTF-16BE", utf16be(longText)],
  ])("words are counted across reads in %s", (_, content) => {
    const result = json([file("long.txt", content), "--symbols", "words"]);
    expect(result.bytes).toBe(content.length);
    const words = ["añ", " ", "世🙂界", "  ", "wort", "\n"];
    expect(countsOf(result)).toEqual(Object.fromEntries(words.map((word) => [word, 60_000])));
  });

  test("chars are code points, and bytes above 127 are numbers", () => {
    expect(countsOf(json(["-", "--symbols", "chars"], "é🙂🙂"))).toEqual({ é: 1, "🙂": 2 });
    expect(json([], "é").codes.map(({ symbol }) => symbol)).toEqual([0xc3, 0xa9]);
  });

  test.each([
    ["a stray byte", Buffer.from("61ff62", "hex"), /invalid UTF-8 at byte offset 1;/],
    ["a cut character", Buffer.from("6162e4b8", "hex"), /invalid UTF-8 at byte offset 2;/],
    ["damage after a mark and a real U+FFFD", Buffer.from("efbbbfefbfbd61c328", "hex"), /UTF-8 at byte offset 7;/],
    ["damage far into a file", Buffer.from(`${"a".repeat(200_000)}\xe9.`, "latin1"), /offset 200000;/],
    ["a lone surrogate", utf16le("a\ud800b"), /invalid UTF-16 at byte offset 4;/],
    ["half a UTF-16 unit", utf16be("ab").subarray(0, 5), /invalid UTF-16 at byte offset 4;/],
    ["UTF-32", Buffer.from("fffe000061000000", "hex"), /UTF-32/],
  ])("text with %s is refused", (_, content, problem) => {
    const message = new RegExp(`bad.txt: .*${problem.source}.* use --symbols bytes`);
    expectFailure([file("bad.txt", content), "--symbols", "chars"], message);
  });

  test("--letters-only keeps letters of any script, and says that it loses data", () => {
    const args = ["--text", "Öl, 2 Öl!", "--letters-only"];
    expect(json(args).bytes).toBe(6);
    expect(countsOf(json([...args, "--symbols", "chars"]))).toEqual({ Ö: 2, l: 2 });
    expect(countsOf(json([...args, "--symbols", "words"]))).toEqual({ Öl: 2 });
    expect(explain(args)).toContain("loses data");
    expect(succeed(["explain", ...args, "--bits"]).stderr).toContain("loses data");
  });

  test.each([
    ["Windows-1252", Buffer.from("caf\xe9", "latin1"), 3],
    ["UTF-16 without a mark", Buffer.from("café au lait", "utf16le"), 6],
    ["binary data", Buffer.from("89504e470d0a1a0a0000000d", "hex"), 0],
  ])("says where %s stops being UTF-8", (_, content, offset) => {
    const message = new RegExp(`invalid UTF-8 at byte offset ${offset}\\b`);
    for (const kind of ["chars", "words"]) expectFailure(["--symbols", kind], message, content);
    expect(succeed(["explain", "--letters-only", "--bits"], { input: content }).stderr).toMatch(message);
    expect(succeed(["explain"], { input: content }).stderr).toBe("");
  });

  test("a NUL among text is a character, and a UTF-8 mark settles any doubt", () => {
    expect(countsOf(json(["--symbols", "chars"], "ab\0ab\0"))).toEqual({ a: 2, b: 2, "\0": 2 });
    expect(countsOf(json(["--symbols", "chars"], "\ufeffa\0a\0"))).toEqual({ a: 2, "\0": 2 });
  });

  test("says when --text did not arrive as UTF-8", () => {
    expect(shell(`huffpack explain --letters-only --text "$(printf 'caf\\351')"`).stderr).toContain("other than UTF-8");
  });

  test("--bits reads a long pipe twice, and leaves no temporary file", () => {
    const scratch = path("scratch");
    mkdirSync(scratch);
    const { stdout } = huffpack(["explain", "--bits"], { input: "aab".repeat(1_500_000), env: { TMPDIR: scratch } });
    expect(stdout === `${"110".repeat(1_500_000)}\n`).toBe(true);
    expect(list("scratch")).toEqual([]);
  });
});

describe("--svg", () => {
  test("keeps the user's text as text", () => {
    explain(["--text", "<script>alert(1)</script> &", "--symbols", "words", "--svg", "markup.svg"]);
    expect(read("markup.svg")).toContain("&lt;script&gt;");
    expect(read("markup.svg")).not.toContain("<script");
  });

  test("overwrites only with -f", () => {
    expectFailure(["--text", "ab", "--svg", file("old.svg", "old")], /old.svg: already exists; use -f/);
    expect(read("old.svg")).toBe("old");
    explain(["--text", "ab", "--svg", "old.svg", "-f"]);
    expect(read("old.svg")).toMatch(/^<svg /);
  });

  test("keeps the older picture when the new one cannot be written whole", () => {
    file("old.svg", "old");
    const { status, stderr } = shell("ulimit -f 1; huffpack explain --text abcdefghijklmnop --svg old.svg -f");
    expect([status, stderr]).toEqual([1, "huffpack: old.svg: file too large\n"]);
    expect([list(), read("old.svg")]).toEqual([["old.svg"], "old"]);
  });

  test("never overwrites the input, under any name", () => {
    linkSync(path(file("input.txt", "precious")), path("alias.svg"));
    expectFailure(["input.txt", "--svg", "alias.svg", "-f"], /alias.svg: is the input/);
    expect(read("input.txt")).toBe("precious");
  });
});

describe("--decode", () => {
  const awkward = Buffer.from("a: b\\n ␣ {é}\r\n\t\0\u0085🙂 \\xC3 ::");

  test.each(["bytes", "chars", "words"])("restores %s from --bits, with the JSON, the report or its labels", (kind) => {
    const bits = explain(["--symbols", kind, "--bits"], awkward);
    const rows = explain(["--symbols", kind], awkward).split("\n\n")[0].split("\n").slice(1);
    for (const table of [
      explain(["--symbols", kind, "--json"], awkward),
      explain(["--symbols", kind, "--steps", "--tree"], awkward),
      rows.map((row) => row.replace(/ .* /, ":")).join("\n"),
    ]) {
      expect(succeed(["explain", "--decode", "-", "--codes", file("table", table)], { input: bits }).bytes).toEqual(
        awkward,
      );
    }
  });

  const lines = "::00\r\n\r\n :01\r\né : 10 \r\n\\n:11\r\n";
  test.each([
    ["CRLF, blank lines and spaces", lines],
    ["CR line ends", lines.replaceAll("\r\n", "\r")],
    ["a UTF-8 mark", `\ufeff${lines}`],
    ["UTF-16LE", utf16le(lines)],
    ["UTF-16BE", utf16be(lines)],
    ["several entries on a line", "::00, ␣:01 é:10\t\\n:11"],
  ])("reads a table with %s", (_, table) => {
    expect(decode("00 01 10 11", table)).toBe(": é\n");
  });

  test("prints a doubt about the table on standard error, and decodes", () => {
    const { stdout, stderr } = succeed(["explain", "--decode", "01", "--codes", file("codes.txt", "97:0\n98:1")]);
    expect(stdout).toBe("9798");
    expect(stderr).toMatch(/^huffpack: codes.txt: line 1: "97" is taken as one symbol.* byte values/);
  });

  test("tells JSON from a table that starts with a brace", () => {
    expect(decode("01", "{:0\n}:1")).toBe("{}");
    expect(decode("00", utf16le('{"codes":[{"symbol":"a","code":"0"}]}'))).toBe("aa");
  });

  test.each([
    ["a table that is not prefix-free", "0", "a:01\nb:1\nc:011", /not prefix-free: 01 is a prefix of 011/],
    ["bits that stop inside a code", BITS.slice(0, -1), TABLE, /stop inside a code: 101/],
    ["bits that match no code", "11", "a:0\nb:10", /no code matches/],
    ["bits that are not bits", "012", "a:0\nb:1", /must be 0 or 1, got "2"/],
    ["a line without a colon", "0", "a:0\n\nb 1", /codes.txt: line 3: expected symbol:code/],
    ["a bad code", "0", "a:0\nb:1x", /line 2: a code must be/],
    ["a bad code among several on a line", "0", "a:0 b:1x c:11", /line 1: expected one symbol:code/],
    ["a missing symbol", "0", ":0", /line 1: no symbol/],
    ["a repeated symbol", "0", "a:0\n\\x61:1", /line 2: the symbol "a" already has a code, at line 1/],
    ["an empty table", "0", "\n", /codes.txt: is empty/],
    ["a legacy code page", "0", Buffer.from("\xe9:0", "latin1"), /invalid UTF-8 at byte offset 0/],
    ["UTF-16 without a mark", "0", Buffer.from("a:0", "utf16le"), /line 1: /],
    ["broken JSON", "0", '{"codes": [', /invalid JSON/],
    ["other JSON", "0", '{"name": "a"}', /found no symbol with a code/],
    ["a JSON symbol out of range", "0", '{"codes": [{"symbol": 256, "code": "0"}]}', /codes\[0\]: "symbol"/],
  ])("refuses %s", (_, bits, table, message) => {
    expectFailure(["--decode", bits, "--codes", file("codes.txt", table)], message);
  });
});

test.each([
  [["missing.txt"], /missing.txt: no such file/],
  [["."], /is a directory/],
  [["--text", "a", "--svg", "missing/tree.svg"], /tree.svg: no such file/],
  [["a.txt", "--text", "a"], /either FILE or --text/],
  [["--text", "a", "--symbols", "lines"], /bytes, chars,? (or )?words/],
  [["--text", "a", "--bits", "--json"], /--bits cannot be used with --json/],
  [["--text", "a", "--json", "--max-heap"], /--json cannot be used with --max-heap/],
  [["--decode", "0"], /need each other/],
  [["--decode", "-", "--codes", "-"], /both read standard input/],
])("explain %j is refused", (args, message) => {
  expectFailure(args, message);
});
