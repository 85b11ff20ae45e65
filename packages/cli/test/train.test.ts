import { compressMessage, decompressMessage, loadTable, saveTable, trainTable } from "@huffpack/wasm";
import { expect, test } from "vitest";
import { expectBytes, fail, file, list, prose, read, readText, refuseUsage, succeed } from "./support.js";

test("the table is the library's for the same samples, and codes messages", () => {
  const samples = [prose(5000), Buffer.from("GET /index.html 200")];
  succeed(["train", file("a", samples[0]), "-", "-o", "table"], { input: samples[1] });
  expectBytes(read("table"), saveTable(trainTable(samples)));
  const [table, message] = [loadTable(read("table")), prose(150, 1)];
  const packed = compressMessage(message, table);
  expect(packed.length).toBeLessThan(100);
  expectBytes(decompressMessage(packed, table), message);
});

test("a table replaces a file only with -f, and never a sample", () => {
  fail(["train", file("a", "sample"), "-o", file("table", "old")], "table: already exists");
  fail(["train", "a", "-fo", "a"], "is the input itself");
  expect([readText("a"), readText("table")]).toEqual(["sample", "old"]);
  succeed(["train", "a", "-fo", "table"]);
  expectBytes(read("table"), saveTable(trainTable(["sample"])));
});

test("one unreadable sample means no table", () => {
  fail(["train", file("a", "sample"), "missing", "-o", "table"], "missing: no such file");
  expect(list()).toEqual(["a"]);
});

test("samples and -o are required", () => {
  refuseUsage(["train", "a"], "--output");
  refuseUsage(["train", "-o", "table"], "FILE");
});

test("with --dictionary, each file is a sample, and a pipe gives the same table", () => {
  const samples = [prose(1_200_000), prose(300, 2)];
  const expected = saveTable(trainTable(samples, { dictionaryBytes: 2048 }));
  succeed(["train", "--dictionary", "2K", "-", file("b", samples[1]), "-o", "table"], { input: samples[0] });
  expectBytes(read("table"), expected);
  expect(expected[4]).toBe(4);
}, 60_000);

test("with --lines, each line is a sample, without its end", () => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `GET /page/${index % 97}.html 200`);
  const long = "ab".repeat(600_000);
  file("a", `${lines.slice(0, 100).join("\r\n")}\r\n\n${long}\n${lines.slice(100).join("\n")}`);
  const samples = [...lines.slice(0, 100), long, ...lines.slice(100), "last"];
  succeed(["train", "--lines", "a", file("b", "last\n"), "-o", "plain"]);
  expectBytes(read("plain"), saveTable(trainTable(samples)));
  succeed(["train", "--lines", "--dictionary", "500", "a", "b", "-o", "table"]);
  expectBytes(read("table"), saveTable(trainTable(samples, { dictionaryBytes: 500 })));
}, 60_000);

test("a dictionary's size must be one, and at most 1M", () => {
  refuseUsage(["train", "a", "-o", "table", "--dictionary", "big"], "Expected a size");
  refuseUsage(["train", "a", "-o", "table", "--dictionary", "1025K"], "at most 1M");
});
