import { HuffpackError } from "@huffpack/wasm";
import { Refusal } from "../reference/index.js";

/** The bytes that a call gave, or the code with which it refused. */
export type Outcome = Uint8Array | string;

/** Takes the outcome of each case. */
export type Count = (outcome: Outcome) => void;

/** Any error but a `HuffpackError`, such as a WebAssembly trap, is a finding and passes through. */
export function outcomeOf(call: () => Uint8Array): Outcome {
  try {
    return call();
  } catch (error) {
    if (error instanceof HuffpackError) return error.code;
    throw error;
  }
}

function describe(outcome: Outcome) {
  return typeof outcome === "string" ? outcome : `${outcome.length} bytes`;
}

export function requireSame(what: string, first: Outcome, second: Outcome) {
  const isSame =
    typeof first === "string" || typeof second === "string" ? first === second : Buffer.compare(first, second) === 0;
  if (!isSame) throw new Error(`${what} differ: ${describe(first)} against ${describe(second)}`);
}

/** The reference decoder has no error codes, so any refusal matches any other. */
export function requireReferenceAgrees(outcome: Outcome, call: () => Uint8Array) {
  let expected: Outcome;
  try {
    expected = call();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expected = typeof outcome === "string" ? outcome : error.message;
  }
  requireSame("the product and the reference decoder", outcome, expected);
}
