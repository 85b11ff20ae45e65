import { expect, test } from "vitest";
import { runRound } from "./rounds.js";

const FILE_OUTCOMES = ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "NEWER_FORMAT"];
const OUTCOMES_TO_REACH = {
  "written files": [...FILE_OUTCOMES, "NOT_HUFFPACK", "TRAILING_DATA"],
  "wavelet sections": FILE_OUTCOMES,
  "array blocks": FILE_OUTCOMES,
  "encoded files": FILE_OUTCOMES,
  "short codes": ["accepted", "CORRUPT"],
  encoders: ["accepted"],
  messages: ["accepted", "CORRUPT", "TRUNCATED"],
  "saved tables": ["accepted", "INVALID_TABLE"],
  "written tokens": ["accepted", "CORRUPT"],
  "trained dictionaries": ["accepted", "CORRUPT"],
  "dictionary tables": ["accepted", "INVALID_TABLE"],
  "classic formats": ["accepted", "CORRUPT", "TRUNCATED", "INVALID_TABLE"],
  "written DEFLATE": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "NOT_HUFFPACK", "TRAILING_DATA"],
  "deflated data": ["accepted", "CORRUPT", "TRUNCATED"],
  deflaters: ["accepted"],
  "written zip": ["accepted", "CORRUPT", "CHECKSUM_MISMATCH", "TRUNCATED", "UNSUPPORTED"],
  "zip writers": ["accepted"],
};

test("a short run of the fuzzer finds nothing, and reaches acceptance and refusal", { timeout: 120_000 }, async () => {
  const tally = {};
  for (let seed = 1; seed <= 300; seed++) await runRound(seed, tally);
  for (const [target, outcomes] of Object.entries(OUTCOMES_TO_REACH)) {
    expect(Object.keys(tally[target]), target).toEqual(expect.arrayContaining(outcomes));
  }
});
