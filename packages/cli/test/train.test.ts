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
