import { compressMessage, decompressMessage, loadTable, saveTable } from "@huffpack/wasm";
import { referenceDecompressMessage, referenceLoadTable } from "../../reference/index.js";
import { BACKENDS, poison } from "../backends.js";
import { mutateBytes } from "../mutate-bytes.js";
import { type Count, outcomeOf, requireReferenceAgrees, requireSame } from "../outcomes.js";
import type { Random } from "../random.js";
import { randomCode } from "../specimens/codes.js";
import { randomSize, randomSymbols } from "../specimens/content.js";
import { writeCodeTable, writeMessage, writeSavedTable } from "../writer/codes.js";
import { sealTable } from "../writer/dictionary.js";
import { withCheck } from "../writer/message-check.js";
import type { Bytes } from "../writer/pieces.js";
import { fuzzEncoders } from "./encoders.js";

/** Chooses how tables are saved: as version 1, or as version 3, whose messages have a check. */
const randomSaver = (random: Random) =>
  random.oneIn(2) ? writeSavedTable : (codeTable: Bytes) => sealTable(codeTable, 3);

export function fuzzSavedTable(random: Random, count: Count) {
  const code = randomCode(random, [], random.oneIn(8) ? 255 : 256);
  const codeTable = writeCodeTable(code);
  const save = randomSaver(random);
  const mutations = [
    () => mutateBytes(random, save(codeTable)),
    () => save(mutateBytes(random, codeTable)),
    () => {
      const [first, second] = [random.below(code.length), random.below(code.length)];
      const swapped = code
        .with(first, [code[first][0], code[second][1]])
        .with(second, [code[second][0], code[first][1]]);
      return save(writeCodeTable(swapped));
    },
  ];
  for (let left = 60; left > 0; left--) {
    const saved = random.pick(mutations)();
    const outcome = outcomeOf(() => saveTable(loadTable(saved)));
    // A code for all 256 values has no skips, and so only one spelling.
    requireReferenceAgrees(outcome, () => referenceLoadTable(saved) && saved);
    count(outcome);
  }
}

export function fuzzMessages(random: Random, count: Count) {
  const content = randomSymbols(random, randomSize(random));
  const code = randomCode(random, content, 256);
  const saved = randomSaver(random)(writeCodeTable(code));
  const table = loadTable(saved);
  const referenceTable = referenceLoadTable(saved);

  const onBothBackends = (call: typeof decompressMessage, input: Uint8Array) => {
    const [outcome, onWasm] = BACKENDS.map((backend) => {
      poison(random, backend, 2 * content.length);
      return outcomeOf(() => call(input, table, { backend }));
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
  const roundTrip = () => {
    const message = onBothBackends(compressMessage, content) as Uint8Array;
    requireSame("a message and its round trip", content, decode(message));
    return message;
  };

  const written = (text: Bytes) => withCheck(writeMessage(text, code), text, saved);
  const messages = [roundTrip(), written(content)];
  // The kernels keep a message table between calls, and must notice when other work has replaced it.
  if (random.oneIn(4)) fuzzEncoders(random, () => {});
  roundTrip();
  for (let left = Math.ceil(40_000 / (content.length + 300)); left > 0; left--) {
    // Dropping the first bytes moves the end of the codes within a round of look-ups.
    if (random.oneIn(8)) decode(written(content.subarray(random.below(16))));
    else decode(mutateBytes(random, random.pick(messages)));
  }
}
