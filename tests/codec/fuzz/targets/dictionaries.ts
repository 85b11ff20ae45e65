import { compressMessage, decompressMessage, loadTable, saveTable, trainTable } from "@huffpack/wasm";
import { referenceDecompressMessage, referenceLoadTable } from "../../reference/index.js";
import { BACKENDS } from "../backends.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, outcomeOf, requireReferenceAgrees, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomContent } from "../specimens/content.js";
import { randomTable, randomTokens } from "../specimens/dictionaries.js";
import { closeMessage, sealTable, writeTableBody, writeTokens } from "../writer/dictionary.js";
import { withCheck } from "../writer/message-check.js";

/** Under version 4, messages have a check. */
const VERSIONS = [2, 4];

export function fuzzDictionaryTable(random: Random, count: Count) {
  const body = writeTableBody(randomTable(random));
  const version = random.pick(VERSIONS);
  for (let left = Math.ceil(300_000 / (body.length + 5000)); left > 0; left--) {
    // Most mutants get a right CRC-32, so that they reach the other checks.
    const saved = random.oneIn(6)
      ? mutateBytes(random, sealTable(body, version))
      : sealTable(mutateBytes(random, body), version);
    const outcome = outcomeOf(() => saveTable(loadTable(saved)));
    // A table has only one spelling.
    requireReferenceAgrees(outcome, () => referenceLoadTable(saved) && saved);
    count(outcome);
  }
}

/** Messages that are written token by token, under a table that is written field by field. */
export function fuzzWrittenTokens(random: Random, count: Count) {
  const fields = randomTable(random);
  const { bits, content } = writeTokens(fields, randomTokens(random, fields));
  const saved = sealTable(writeTableBody(fields), random.pick(VERSIONS));
  fuzzUnderTable(random, count, saved, content, withCheck(closeMessage(bits), content, saved));
}

export function fuzzTrainedDictionary(random: Random, count: Count) {
  const data = Uint8Array.from(randomContent(random, random.scaled(10_000)));
  const piece = () => data.subarray(random.below(data.length)).subarray(0, random.scaled(5000));
  const samples = Array.from({ length: random.scaled(30) - 1 }, piece);
  const table = trainTable(samples, { dictionaryBytes: random.scaled(20_000), check: random.oneIn(2) });
  fuzzUnderTable(random, count, saveTable(table), piece());
}

function fuzzUnderTable(random: Random, count: Count, saved: Uint8Array, content: Uint8Array, written?: Uint8Array) {
  const table = loadTable(saved);
  const referenceTable = referenceLoadTable(saved);

  const onBothBackends = (call: typeof decompressMessage, input: Uint8Array, maxOutputBytes?: number) => {
    const [outcome, onWasm] = BACKENDS.map((backend) => {
      // Each backend is left with other bytes from the call before.
      compressMessage(new Uint8Array(content.length + 64).fill(random.below(256)), table, { backend });
      return outcomeOf(() => call(input, table, { backend, maxOutputBytes }));
    });
    requireSame("the backends", outcome, onWasm);
    return outcome;
  };
  const decode = (message: Uint8Array) => {
    const outcome = onBothBackends(decompressMessage, message);
    requireReferenceAgrees(outcome, () => referenceDecompressMessage(message, referenceTable));
    count(outcome);
    return outcome;
  };

  const messages = [onBothBackends(compressMessage, content) as Uint8Array, ...(written ? [written] : [])];
  for (const message of messages) {
    requireSame("a message and its content", content, decode(message));
    const limit = Math.max(0, content.length + 1 - random.scaled(content.length + 1));
    const expected = limit < content.length ? "OUTPUT_TOO_LARGE" : content;
    requireSame("a limited result and its due", expected, onBothBackends(decompressMessage, message, limit));
  }
  for (let left = Math.ceil(40_000 / (content.length + 300)); left > 0; left--) {
    decode(mutateBytes(random, random.pick(messages)));
  }
}
