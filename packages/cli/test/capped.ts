// For the tests of docs/limits.md. Every reader is a process that the system ends if it takes much memory, processor time
// or disk, so a refusal that comes only after the work has been done fails the test.
import { beforeEach, expect } from "vitest";
import { needs, run, usingLibrary } from "./support.js";

/** In KiB of memory, seconds, and blocks of 512 bytes for a file. Node alone takes about a third of that memory. */
const CAPS = "ulimit -c 0 && ulimit -d 300000 && ulimit -t 5 && ulimit -f 16384";
const LONGEST_MESSAGE = 400;

export const capped = (...words) => run("sh", ["-c", `${CAPS} && exec "$@"`, "sh", ...words]);
export const library = (code) => capped(process.execPath, usingLibrary(code).command);

/** Each of these two makes a reader, which may be given a limit on its output. */
export const call = (code) => (limit) => library(`const options = { maxOutputBytes: ${limit} }; ${code}`);
export const command =
  (...flags) =>
  (limit) =>
    capped("huffpack", ...flags, ...(limit === undefined ? [] : ["--max-output", String(limit)]));

beforeEach((context) => needs(context, "limits on a process", `${CAPS} && test "$(uname)" = Linux`));

export function expectRefusal({ status, signal, stderr }, cause, label) {
  expect.soft({ status, signal }, label).toEqual({ status: 1, signal: null });
  expect.soft(stderr.slice(0, LONGEST_MESSAGE), label).toMatch(new RegExp(`^[^\\n]*(${cause.source})[^\\n]*\\n$`));
}

export const times = (count, entryOf) => Array.from({ length: count }, (_, index) => entryOf(index));
