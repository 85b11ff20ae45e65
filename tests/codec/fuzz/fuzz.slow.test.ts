import { expect, onTestFinished, test } from "vitest";
import { hasPython, PythonZip } from "./python-zip.js";
import { runRound } from "./rounds.js";
import { writeZip } from "./writer/zip.js";

const FILE_OUTCOMES = ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "NEWER_FORMAT"];
const OUTCOMES_TO_REACH = {
  "written files": [...FILE_OUTCOMES, "NOT_HUFFPACK", "TRAILING_DATA"],
  "wavelet sections": FILE_OUTCOMES,
  "array blocks": FILE_OUTCOMES,
  "encoded files": FILE_OUTCOMES,
  "short codes": ["accepted", "CORRUPT"],
  encoders: ["accepted"],
  messages: ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED"],
  "saved tables": ["accepted", "INVALID_TABLE"],
  "written tokens": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH"],
  "trained dictionaries": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH"],
  "dictionary tables": ["accepted", "INVALID_TABLE"],
  "classic formats": ["accepted", "CORRUPT", "TRUNCATED", "INVALID_TABLE"],
  "written DEFLATE": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "NOT_HUFFPACK", "TRAILING_DATA"],
  "deflated data": ["accepted", "CORRUPT", "TRUNCATED"],
  deflaters: ["accepted"],
  "written zip": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "UNSUPPORTED"],
  "zip writers": ["accepted"],
  "zip passwords": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "WRONG_PASSWORD", "UNSUPPORTED"],
  "written tar": ["accepted", "CORRUPT", "TRUNCATED", "NOT_HUFFPACK"],
  "tar writers": ["accepted"],
  "written zstd": ["accepted", "CORRUPT", "TRUNCATED", "NOT_HUFFPACK", "TRAILING_DATA", "NEEDS_DICTIONARY"],
  "zstd's own frames": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "OUTPUT_TOO_LARGE"],
  "zstd encoder": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH"],
  "zstd dictionaries": ["accepted"],
  "zstd windows": ["accepted"],
};

test("a short run of the fuzzer finds nothing, and reaches acceptance and refusal", { timeout: 120_000 }, async () => {
  // Most cases throw several errors, and stack traces would be most of their cost. A replay has them.
  const { stackTraceLimit } = Error;
  onTestFinished(() => void Object.assign(Error, { stackTraceLimit }));
  Error.stackTraceLimit = 0;
  const tally = {};
  for (let seed = 1; seed <= 480; seed++) await runRound(seed, tally);
  for (const [target, outcomes] of Object.entries(OUTCOMES_TO_REACH)) {
    expect(Object.keys(tally[target]), target).toEqual(expect.arrayContaining(outcomes));
  }
  const casesOf = (targets) =>
    targets.flatMap((target) => Object.values(tally[target])).reduce((sum, count) => sum + count);
  expect(
    casesOf(Object.keys(tally).filter((name) => /zstd|tar|passwords/.test(name))) / casesOf(Object.keys(tally)),
  ).toBeGreaterThan(1 / 2);
});

test("Python's opinion counts where both readers accept an archive", async ({ skip }) => {
  skip(!hasPython() && !process.env.CI, "python3 is not installed");
  const python = new PythonZip();
  const entries = [{ name: "é\\a", content: "text" }, { name: [0x82] }, { name: "語", flags: 0x800, method: 0 }];
  const refusedByPython = writeZip([{ local: { name: "else" } }]);
  const refusedByProduct = writeZip(entries, { count: 1 });
  for (const archive of [writeZip(entries), refusedByPython, refusedByProduct, new Uint8Array(0)])
    python.add(1, archive);
  await python.compare();
  expect(python.counts).toEqual({ compared: 4, bothAccepted: 1 });

  // Python takes the end in the comment for the archive's own.
  python.add(7, writeZip(entries, { comment: writeZip([]) }));
  await expect(python.compare()).rejects.toThrow(/zipfile differ.*--seed 7 /s);
});
