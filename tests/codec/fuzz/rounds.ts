import type { Outcome } from "./outcomes.js";
import type { PythonZip } from "./python-zip.js";
import { Random } from "./random.js";
import { fuzzClassic } from "./targets/classic.js";
import { fuzzDeflaters } from "./targets/deflaters.js";
import { fuzzDictionaryTable, fuzzTrainedDictionary, fuzzWrittenTokens } from "./targets/dictionaries.js";
import { fuzzEncodedFile, fuzzEncoders } from "./targets/encoders.js";
import { fuzzArrayBlocks, fuzzShortCodes, fuzzWaveletSections, fuzzWrittenFile } from "./targets/files.js";
import { fuzzDeflatedData, fuzzWrittenDeflate } from "./targets/gzip.js";
import { fuzzMessages, fuzzSavedTable } from "./targets/messages.js";
import { fuzzPasswords } from "./targets/passwords.js";
import { fuzzTarWriters, fuzzWrittenTar } from "./targets/tar.js";
import { fuzzWrittenZip, fuzzZipWriters } from "./targets/zip.js";
import { fuzzWrittenZstd, fuzzZstdCommand, fuzzZstdDictionary, fuzzZstdEncoder } from "./targets/zstd.js";
import { fuzzZstdWindows } from "./targets/zstd-windows.js";

// A share counts rounds. They are set so that Zstandard, tar and passwords get over half of the cases.
const TARGETS = [
  { name: "written files", share: 10, fuzz: fuzzWrittenFile },
  { name: "wavelet sections", share: 5, fuzz: fuzzWaveletSections },
  { name: "array blocks", share: 5, fuzz: fuzzArrayBlocks },
  { name: "short codes", share: 2, fuzz: fuzzShortCodes },
  { name: "encoded files", share: 2, fuzz: fuzzEncodedFile },
  { name: "encoders", share: 3, fuzz: fuzzEncoders },
  { name: "messages", share: 2, fuzz: fuzzMessages },
  { name: "saved tables", share: 1, fuzz: fuzzSavedTable },
  { name: "written tokens", share: 2, fuzz: fuzzWrittenTokens },
  { name: "trained dictionaries", share: 1, fuzz: fuzzTrainedDictionary },
  { name: "dictionary tables", share: 1, fuzz: fuzzDictionaryTable },
  { name: "classic formats", share: 2, fuzz: fuzzClassic },
  { name: "written DEFLATE", share: 4, fuzz: fuzzWrittenDeflate },
  { name: "deflated data", share: 1, fuzz: fuzzDeflatedData },
  { name: "deflaters", share: 4, fuzz: fuzzDeflaters },
  { name: "written zip", share: 4, fuzz: fuzzWrittenZip },
  { name: "zip writers", share: 1, fuzz: fuzzZipWriters },
  { name: "zip passwords", share: 6, fuzz: fuzzPasswords },
  { name: "written tar", share: 8, fuzz: fuzzWrittenTar },
  { name: "tar writers", share: 1, fuzz: fuzzTarWriters },
  { name: "written zstd", share: 5, fuzz: fuzzWrittenZstd },
  { name: "zstd's own frames", share: 7, fuzz: fuzzZstdCommand },
  { name: "zstd encoder", share: 7, fuzz: fuzzZstdEncoder },
  { name: "zstd dictionaries", share: 2, fuzz: fuzzZstdDictionary },
  { name: "zstd windows", share: 1, fuzz: fuzzZstdWindows },
];
const DRAW = TARGETS.flatMap((target) => new Array(target.share).fill(target));

/** How many cases of each target had each outcome. */
export type Tally = Record<string, Record<string, number>>;

/**
 * A round makes one specimen from its seed, and checks it and its mutants, each of which is a case. Adds them to the
 * tally and returns their number, or throws a finding. A sample of its zip archives is left with `python`.
 */
export async function runRound(seed: number, tally: Tally, python?: PythonZip) {
  const random = new Random(seed);
  const { name, fuzz } = random.pick(DRAW);
  tally[name] ??= {};
  const counts = tally[name];
  let cases = 0;
  function count(outcome: Outcome) {
    const label = typeof outcome === "string" ? outcome : "accepted";
    counts[label] = (counts[label] ?? 0) + 1;
    cases++;
  }
  try {
    await fuzz(random, count, (archive) => python?.add(seed, archive));
  } catch (cause) {
    throw new Error(`${name}: ${cause}\nReplay it with: pnpm fuzz --seed ${seed} --cases 1`, { cause });
  }
  return cases;
}
