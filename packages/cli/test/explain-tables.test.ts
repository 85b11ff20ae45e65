import { assignCodes, buildTree, countSymbols } from "@huffpack/core/explain";
import { symbolLabel } from "@huffpack/draw";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCodeTable } from "../src/explain/code-table/parse.js";

/** The table as an object from code to symbol, and the doubts that were reported. */
function read(text, encoding = "utf8") {
  const doubts = [];
  const codes = parseCodeTable(text, (doubt) => doubts.push(doubt));
  return { table: Object.fromEntries([...codes].map(([symbol, code]) => [code, symbol.toString(encoding)])), doubts };
}

const meaning = (first, second, third) => ({ table: { 0: first, 10: second, 11: third }, doubts: [] });

test.each([
  "a:0,b:10,c:11",
  "a:0;b:10;c:11;",
  "a: 0, b: 10, c: 11.",
  "a:0 | b:10 | c:11",
  "a:0,b:10\nc:11",
  "a = 0 b = 10 c = 11",
  "'a': 0\n'b': 10\n'c': 11",
  '"a": "0",\n"b": "10",\n"c": "11"',
  "‘a’: 0\n“b”: 10\n`c`: 11",
  "a -> 0\nb -> 10\nc -> 11",
  "a ---> 0\nb ---> 10\nc ---> 11",
  "a=>0b0\nb=>0b10\nc=>0b11",
  "a → 0\nb → 10\nc → 11",
  "a - 0\nb - 10\nc - 11",
  "a is 0\nb is 10\nc is 11",
  "- a: 0\n- b: 10\n- c: 11",
  "1. a: 0\n2. b: 10\n3. c: 11",
  "a (5): 0\nb (2): 10\nc (1): 11",
  "a:5:0\nb:1:10\nc:1:11",
  "Code for a: 0\nCode for b: 10\nCode for c: 11",
  "Huffman codes:\n\na: 0 # commonest\n# the rest\nb: 10\nc: 11",
  "Symbol: Code\na: 0\nb: 10\nc: 11",
  "Symbol Code\na: 0\nb: 10\nc: 11",
  "0: a\n10: b\n11: c",
  "0 -> a\n10 -> b\n11 -> c",
  "Character: a, Frequency: 1, Code: 0\nCharacter: b, Frequency: 1, Code: 10\nCharacter: c, Frequency: 1, Code: 11",
  "{'a': '0', 'b': '10', 'c': '11'}",
  "Huffman codes: {'a': '0',\n 'b': '10',\n 'c': '11'}\n",
  "defaultdict(<class 'str'>, {'a': '0', 'b': '10', 'c': '11'})",
  "{'a': bitarray('0'), 'b': bitarray('10'), 'c': bitarray('11')}",
  "{'0': 'a', '10': 'b', '11': 'c'}",
  '{"a":"0","b":"10","c":"11"}',
  '{\n  "a": 0,\n  "b": 10,\n  "c": 11\n}\n',
  '{"codes": {"a": "0", "b": "10", "c": "11"}}',
  "const codes = { a: '0', b: '10', c: '11' };",
  "Map(3) { 'a' => '0', 'b' => '10', 'c' => '11' }",
  "{a=0, b=10, c=11}",
  "map[a:0 b:10 c:11]",
  "[('a', '0'), ('b', '10'), ('c', '11')]",
  "dict_items([('a', '0'), ('b', '10'), ('c', '11')])",
  "('a', 5, '0')\n('b', 2, '10')\n('c', 1, '11')",
  '[["a","0"],["b","10"],["c","11"]]',
  '[{"char":"a","code":"0"},{"char":"b","code":"10"},{"char":"c","code":"11"}]',
  "a 0\nb 10\nc 11",
  "a\t0\nb\t10\nc\t11",
  "a,0\nb,10\nc,11",
  '"symbol";"count";"code"\r\n"a";"1";"0"\r\n"b";"1";"10"\r\n"c";"1";"11"\r\n',
  "Table 1,,\n,,\nsymbol,count,code\na,5,0\nb,1,10\nc,1,11\n,,",
  '```json\n{"a": "0", "b": "10", "c": "11"}\n```',
  "code,symbol\n0,a\n10,b\n11,c",
  "a 1 0.5 0\nb 1 0.25 10\nc 1 0.25 11",
  "  char  freq code\n0    a     5    0\n1    b     2   10\n2    c     1   11",
  "Char  ASCII  Huffman code\n----  -----  ------------\na     97     0\nb     98     10\nc     99     11",
  "Symbol Count Code\na: 5 0\nb: 2 10\nc: 1 11",
  "| Symbol | Code | Bits |\n| :-- | --: | - |\n| `a` | `0` | 1 |\n| `b` | `10` | 2 |\n| `c` | `11` | 2 |",
  " Char | Huffman code\n----------------------\n 'a'  |  0\n 'b'  |  10\n 'c'  |  11",
  "┌───┬────┐\n│ a │ 0  │\n│ b │ 10 │\n│ c │ 11 │\n└───┴────┘",
  "Symbol a b c\nCount 5 2 1\nCode 0 10 11",
  "a,b,c\n0,10,11",
])("reads the layout %j", (text) => {
  expect(read(text)).toEqual(meaning("a", "b", "c"));
});

test.each([
  ["a : 0\n  : 10\nb : 11", " "],
  ["  a   : 0\n      : 10\n  b   : 11", " "],
  ["a : 0\n\t : 10\nb : 11", "\t"],
  ["a\t: 0\n \t: 10\nb\t: 11", " "],
  ["a: 0\n\n: 10\nb: 11", "\n"],
  ["a : 0\n\n : 10\nb : 11", "\n"],
  ["a: 0\n' ': 10\nb: 11", " "],
  ["a: 0\n',': 10\nb: 11", ","],
  ["'a': 0\n''': 10\n'b': 11", "'"],
  ["'a': 0\n'\\': 10\n'b': 11", "\\"],
  ["'a': 0\n'␣': 10\n'b': 11", " "],
  ["'a': 0\n␣: 10\n'b': 11", " "],
  ["a:0\nspace:10\nb:11", " "],
  ["a:0\n<SP>:10\nb:11", " "],
  ["a 0\n(space) 10\nb 11", " "],
  ["a:0\nNew line:10\nb:11", "\n"],
  ["0x61:0\nU+00E9:10\n0x62:11", "é"],
  ["a:0,,:10,b:11", ","],
  ["a:0 ,:10 b:11", ","],
  ["a:0, :10,b:11", " "],
  ["a->0\n-->10\nb->11", "-"],
  ["{a=0,  =10, b=11}", " "],
  ["{ =10, a=0, b=11}", " "],
  ["{a=0, ,=10, b=11}", ","],
  ["{a=0, ==10, b=11}", "="],
  ["{a=0, b=11, }=10}", "}"],
  ["{'a': '0', \"'\": '10', 'b': '11'}", "'"],
  ["{'a': '0', '\\xe9': '10', 'b': '11'}", "é"],
  ["{'a': '0', 'x:1, y': '10', 'b': '11'}", "x:1, y"],
  ['{"a": "0", "\\ud83d\\ude42": "10", "b": "11"}', "🙂"],
  ["[('a', '0'), (')', '10'), ('b', '11')]", ")"],
  ["a 0\n  10\nb 11", " "],
  ["a 0\n- 10\nb 11", "-"],
  ["a,0\n,,10\nb,11", ","],
  ['a,0\n",",10\nb,11', ","],
  ['a,0\n"""",10\nb,11', '"'],
  ['a,0\n"\n",10\nb,11', "\n"],
  ["| a | 0 |\n|   | 10 |\n| b | 11 |", " "],
  ["| a | 0 |\n| \\| | 10 |\n| b | 11 |", "|"],
  ["Symbol: a, Code: 0\nSymbol: ,, Code: 10\nSymbol: b, Code: 11", ","],
  ["Symbol: a, Code: 0\nSymbol:  , Code: 10\nSymbol: b, Code: 11", " "],
])("in %j the second symbol is %j", (text, symbol) => {
  expect(read(text)).toEqual(meaning("a", symbol, "b"));
});

test("bytes stay bytes", () => {
  expect(read("{b'a': '0', b'\\xe9': '10', b'\\n': '11'}", "hex")).toEqual(meaning("61", "e9", "0a"));
});

test("when the symbols are bits too, they come first unless a header says otherwise", () => {
  expect(read("0:1\n1:00").table).toEqual({ 1: "0", "00": "1" });
  expect(read("Code: Symbol\n00:1\n1:0").table).toEqual({ "00": "1", 1: "0" });
});

test.each([
  ["space:0\n␣:10\na:11", ["space", " ", "a"]],
  ['"Hi":0\n␣:10\nthere:11', ['"Hi"', " ", "there"]],
  ["x:1,y:0\n␣:10\nz:11", ["x:1,y", " ", "z"]],
  ['"time":17,"to":0\n␣:10\nz:11', ['"time":17,"to"', " ", "z"]],
  ["':0\n\":10\n#:11", ["'", '"', "#"]],
  ["a:0\n\\x73pace:10\nb:11", ["a", "space", "b"]],
  ["to:0\n :10\n  :11", ["to", " ", "  "]],
])("a table of words or signs keeps them as written: %j", (text, symbols) => {
  expect(read(text)).toEqual(meaning(...symbols));
});

test("a table of words with codes to spare keeps them too", () => {
  expect(read('10:18","delay":3,"to:0\n␣:10').table).toEqual({ 0: '10:18","delay":3,"to', 10: " " });
});

test.each([
  ["'a':0\n␣:10\nb:11", "'a'", /quotes are part of it/],
  ["97:0\n98:1", "97", /byte values/],
  ["space:0\ntime:1", "space", /write a space as ␣/],
  ["EOF:0\na:1", "EOF", /does not end the message/],
  ["New York:0\nParis:1", "New York", /only a part of it/],
  ["'the':0\ncat:1", "'the'", /quotes are part of it/],
  ["  :0\na:1", "  ", /write one space as ␣/],
  ["[a]:0\n[b]:1", "[a]", /punctuation is part of it/],
])("%j is read as written, with a doubt", (text, symbol, doubt) => {
  const { table, doubts } = read(text);
  expect(table[0]).toBe(symbol);
  expect(doubts).toEqual([expect.stringMatching(doubt)]);
});

test.each([
  ["a 0 00\nb 1 01", /which column holds the codes/],
  ["a x 0\nb y 1", /which column holds the symbols/],
  ["a,5\nb,2", /line 1: found no column of codes/],
  ["symbol,code\na,0\nb,1.0", /line 3: a code must be/],
  ["symbol,count\na,10\nb,11", /no column of codes/],
  ["a=0\nb:10\nc=11", /line 2: expected symbol=code/],
  ["a:0,b:12,c:11", /line 1: expected one symbol:code/],
  ["a:0\nb:1 0", /line 2: expected symbol:code/],
  ["a:0b:10c:11", /line 1: expected one symbol:code/],
  ["a,0\n,10\nb,11", /line 2: no symbol/],
  ["a 0\n\n 10\nb 11", /line 3: no symbol/],
  ["{'a': '0', '': '1'}", /no symbol/],
  ["{'a': '0', 'b': '1'", /bracket/],
  ['{"a": "0", "a": "1"}', /"a" already has a code/],
  ["{'a': (1, 0), 'b': (1, 1)}", /brackets/],
  ['{"\\ud83d": "0"}', /not a Unicode character/],
])("refuses %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

const codesOf = (symbols) => [...assignCodes(buildTree(countSymbols(symbols)))];
const characters = fc
  .array(fc.constantFrom(..."ab01 \t\n,;:=|-#>'\"\\{}[]()é🙂"), { maxLength: 30 })
  .filter((symbols) => new Set(symbols).size > 1);
const csvCell = (symbol) => (/[",\n]/.test(symbol) ? `"${symbol.replaceAll('"', '""')}"` : symbol);
const each = (codes, print, between) => codes.map(([symbol, code]) => print(symbol, code)).join(between);

test.each([
  ["lines", (codes) => each(codes, (symbol, code) => `${symbolLabel(symbol)}:${code}`, "\n")],
  ["one line", (codes) => each(codes, (symbol, code) => `${symbolLabel(symbol)}:${code}`, " ")],
  ["arrows", (codes) => each(codes, (symbol, code) => `${symbolLabel(symbol)} -> ${code}`, "\n")],
  ["a JSON map", (codes) => JSON.stringify(Object.fromEntries(codes))],
  ["an indented JSON map", (codes) => JSON.stringify(Object.fromEntries(codes), null, 2)],
  ["JSON pairs", (codes) => JSON.stringify(codes)],
  ["JSON records", (codes) => JSON.stringify(codes.map(([symbol, code]) => ({ symbol, code })))],
  ["CSV", (codes) => `symbol,code\n${each(codes, (symbol, code) => `${csvCell(symbol)},${code}`, "\n")}`],
  ["tabs", (codes) => `Symbol\tCode\n${each(codes, (symbol, code) => `${symbolLabel(symbol)}\t${code}`, "\n")}`],
])("any table of characters comes back from %s", (_, print) => {
  const property = fc.property(characters, (symbols) => {
    const codes = codesOf(symbols);
    const table = Object.fromEntries(codes.map(([symbol, code]) => [code, symbol]));
    expect(read(print(codes))).toEqual({ table, doubts: [] });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
