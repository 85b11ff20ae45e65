// Runs a way of packing or extracting once to list its calls of node:fs, in every thread. Then runs it again for each call,
// to fail that call or to be interrupted there, and looks at all that is left on the disk.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { MIB, path, preloaded, prose, start, usingLibrary } from "./support.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
const RUNS_AT_ONCE = 2;
export const LONG_AGO = 1e9;

/** A file of over 1 MiB is read and written in pieces, and never by the second thread. */
export const TREE = [
  { name: "top/a", data: "first", mode: 0o640 },
  { name: "top/large", data: prose(MIB + 1) },
  { name: "top/link", kind: "link", data: "sub/b" },
  { name: "top/sub/", mode: 0o700 },
  { name: "top/sub/b", data: "second" },
];
export const OLD_TREE = [
  { name: "top/a", data: "old a" },
  { name: "top/large", kind: "link", data: "mine" },
  { name: "top/link", data: "old link" },
  { name: "top/mine", data: "not in the archive" },
];

/** A refusal of these costs only a time, an owner or a mode. */
const SETS_METADATA = /^(f|l)?(utimes|chown|chmod)Sync$/;

/**
 * Hooks every synchronous function and those with a callback that streams use, but not its use by another or for loading code. Each call is printed as
 * "thread function count". `action` runs in place of those for which `condition` holds, and may go on to `real`.
 */
export function hooking(condition, action) {
  return preloaded(`
    const thread = require("worker_threads").isMainThread ? "main" : "worker";
    const print = fs.writeSync;
    let isInside = false;
    const hook = (name) => {
      let count = 0;
      return (real, ...args) => {
        if (isInside) return real(...args);
        isInside = true;
        try {
          if (/\\.(c?js|cache)$/.test(typeof args[0] === "string" ? args[0] : "")) return real(...args);
          const call = thread + " " + name + " " + ++count;
          if (${condition}) {
            print(1, call + "\\n");
            ${action}
          }
          return real(...args);
        } finally {
          isInside = false;
        }
      };
    };
    const { native } = fs.realpathSync;
    for (const name of Object.keys(fs)) if (name.endsWith("Sync") && fs[name]) around(name, hook(name));
    for (const name of ["open", "read", "close"]) {
      const hooked = hook(name);
      around(name, (...args) => { try { hooked(...args); } catch (error) { process.nextTick(args.at(-1), error); } });
    }
    fs.realpathSync.native = hook("realpathSync.native").bind(null, native);`);
}

const AT_CHOSEN_CALL = "call === process.env.CALL";
export const FAILING = `const [path, dest] = args.map((arg) => (typeof arg === "string" ? arg : undefined));
  throw Object.assign(new Error("EIO: i/o error, " + path + " -> " + dest), {
    code: "EIO", errno: ${-constants.errno.EIO}, syscall: name.replace("Sync", ""), path, dest: /link|rename/.test(name) ? dest : undefined });`;
const INTERRUPTING =
  "if (globalThis.controller) controller.abort(); else process.kill(process.pid, process.env.SIGNAL);";

function create(folder, entries) {
  for (const { name, kind, data, mode } of entries) {
    const place = join(folder, name);
    fs.mkdirSync(dirname(place), { recursive: true });
    if (data === undefined) {
      fs.mkdirSync(place, mode);
      continue;
    }
    if (kind === "link") fs.symlinkSync(data, place);
    else if (kind === "hardlink") fs.linkSync(join(folder, data), place);
    else fs.writeFileSync(place, data, { mode });
    fs.lutimesSync(place, LONG_AGO, LONG_AGO);
  }
}

/** Each path below a folder, with its contents, its mode, and its time unless that is the clock's. */
function stateOf(folder, prefix = "") {
  const state = {};
  for (const child of fs.readdirSync(folder).sort()) {
    const [name, place] = [prefix + child, join(folder, child)];
    const stats = fs.lstatSync(place);
    const digest = stats.isFile() ? createHash("sha1").update(fs.readFileSync(place)).digest("hex") : "folder";
    const time = stats.mtimeMs < 1100 * LONG_AGO ? stats.mtimeMs : "now";
    state[name] = { holds: stats.isSymbolicLink() ? fs.readlinkSync(place) : digest, mode: stats.mode, time };
    if (stats.isDirectory()) Object.assign(state, stateOf(place, `${name}/`));
  }
  return state;
}

const mapped = (state, change) => Object.fromEntries(Object.entries(state).flatMap(change));
const contentsOf = (state) => mapped(state, ([name, { holds }]) => [[name, holds]]);

let runCount = 0;

/** Runs a scenario in a new folder, which is also its temporary one. */
export async function play({ words, call, given, input }, hooks, env = {}) {
  const cwd = path(`run-${++runCount}`);
  create(cwd, given);
  const before = stateOf(cwd);
  const stdin = input === undefined ? "ignore" : fs.openSync(join(cwd, input), "r");
  const program =
    call && usingLibrary(`const { signal } = (globalThis.controller = new AbortController()); await ${call};`);
  const options = {
    ...hooks,
    ...program,
    cwd,
    env: { ...env, TMPDIR: cwd },
    stdio: [stdin, "pipe", "pipe"],
  };
  const result = await start(words?.split(" ") ?? [], options).ended;
  if (input !== undefined) fs.closeSync(stdin);
  const after = stateOf(cwd);
  fs.rmSync(cwd, { recursive: true });
  return { ...result, before, after, calls: result.stdout.split("\n").slice(0, -1) };
}

/** Plays a scenario undisturbed, and then gives `check` the outcome of `action` at each of its calls. */
async function atEachCall(scenario, action, check) {
  const clean = await play(scenario, hooking("true", ""));
  expect(clean).toMatchObject({ status: 0, stderr: "" });
  expect(clean.calls.includes("worker writeSync 2")).toBe(scenario.writesInWorker === true);
  const nameOf = (call) => call.split(" ")[1];
  // Only the last step names finished files and gives folders their times. Nothing is taken back after it.
  // An archive's own hard link is made before it.
  const isEntry = (call) => scenario.extractsHardLink && call === "main linkSync 1";
  const isOfLastStep = (call) => /^(link|rename|utimes)Sync$/.test(nameOf(call)) && !isEntry(call);
  // To replace several files, it first looks at the one that it is to keep.
  const lastStepStart = clean.calls.findIndex(isOfLastStep) - Number(scenario.given.includes(OLD_TREE[0]));
  const lastNaming = clean.calls.findLastIndex((call) => /^(link|rename)Sync$/.test(nameOf(call)));

  const hooks = hooking(AT_CHOSEN_CALL, action);
  const waiting = [...clean.calls.entries()];
  async function work() {
    for (let next = waiting.shift(); next !== undefined; next = waiting.shift()) {
      const [index, call] = next;
      const sent = SIGNALS[index % SIGNALS.length];
      const result = await play(scenario, hooks, { CALL: call, SIGNAL: sent });
      const label = `at ${call}: ${result.stderr}`;
      expect.soft(result.calls, label).toEqual([call]);
      const place = { isBeforeLastStep: index < lastStepStart, isAfterNaming: index > lastNaming };
      check({ ...result, ...place, name: nameOf(call), sent, label, complete: clean.after });
    }
  }
  await Promise.all(Array.from({ length: RUNS_AT_ONCE }, work));
}

/** The output is whole, and any source that is still there is as it was. */
function expectFinished({ before, after, complete, stderr, label }) {
  const keptSources = mapped(before, ([name, was]) => (name in after && !(name in complete) ? [[name, was]] : []));
  // What could not be deleted stays, but then the error says where it is.
  const unmentioned = mapped(after, ([name, is]) => {
    const temporary = /\.huffpack-.*\.tmp$/.exec(name)?.[0];
    return temporary !== undefined && stderr.includes(temporary) ? [] : [[name, is]];
  });
  expect.soft(unmentioned, label).toEqual({ ...keptSources, ...complete });
}

function expectUntouchedOrFinished(outcome, mayBeFinished) {
  const { before, after, label } = outcome;
  if (mayBeFinished && JSON.stringify(after) !== JSON.stringify(before)) expectFinished(outcome);
  else expect.soft(after, label).toEqual(before);
}

/** The tests of one scenario. It has the command's `words` or a library's `call`, and the files that are `given`. */
export function testFaults(scenario) {
  const isCommand = scenario.words !== undefined;

  test("a call that fails is an error that harms nothing, or makes no difference", () =>
    atEachCall(scenario, FAILING, (outcome) => {
      const { status, stderr, name, after, complete, label } = outcome;
      if (status !== 0) {
        expect.soft([status, stderr], label).toEqual([1, expect.stringMatching(/^[^\n]*i\/o error[^\n]*\n$/)]);
        const isTidying = name === "unlinkSync" || (!outcome.isBeforeLastStep && outcome.isAfterNaming);
        expectUntouchedOrFinished(outcome, isTidying);
      } else if (stderr.includes("could not be set") || (!isCommand && SETS_METADATA.test(name))) {
        expect.soft(contentsOf(after), label).toEqual(contentsOf(complete));
      } else {
        expect.soft([after, stderr, SETS_METADATA.test(name)], label).toEqual([complete, "", false]);
      }
    }));

  test("an interruption takes all back, unless the last step has begun", () =>
    atEachCall(scenario, INTERRUPTING, (outcome) => {
      const { signal, status, stderr, sent, isBeforeLastStep, label } = outcome;
      if (isCommand) expect.soft([signal, stderr], label).toEqual([sent, ""]);
      else if (isBeforeLastStep)
        expect.soft([status, stderr], label).toEqual([1, expect.stringMatching(/^AbortError/)]);
      else expect.soft(status, label).toBe(0);
      expectUntouchedOrFinished(outcome, !isBeforeLastStep);
    }));

  test("reads and writes that each do only a part make no difference", async () => {
    const halving = hooking(
      'name === "readSync" || name === "writeSync"',
      `const [descriptor, bytes, at = 0, size = bytes.length - at, position] = args;
      return real(descriptor, bytes, at, Math.ceil(size / 2), position);`,
    );
    const [clean, halved] = await Promise.all([play(scenario, {}), play(scenario, halving)]);
    expect(halved).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("writeSync") });
    expect(halved.after).toEqual(clean.after);
  });
}
