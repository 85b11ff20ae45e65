import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PARQUET } from "../support/pinned-packages.js";
import { projectWith, run, tarballs } from "../support/sandbox.js";

test("hyparquet reads a Parquet file with zstdDecompress as its codec", async () => {
  const project = await projectWith("--prefer-offline", ...PARQUET, tarballs.cli);
  cpSync(new URL("../dependents/parquet.js", import.meta.url), join(project, "parquet.mjs"));
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, label: `row ${id}` }));
  // The user's own PATH lacks the zstd command.
  const env = { PATH: process.env.PATH };
  const report = JSON.parse(await run(project, ["node", "parquet.mjs", String(rows.length)], { env }));
  expect(report).toEqual({ codecs: ["ZSTD", "ZSTD"], rows });
});
