import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FrameParser } from "@huffpack/wasm/blocks";
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from "vitest";

// Importing this file gives each test an empty folder of its own, in which the built command runs.

vi.setConfig({ testTimeout: 120_000, hookTimeout: 60_000 });

export const KIB = 1 << 10;
export const MIB = 1 << 20;
/** The size of a block at level 1. */
export const BLOCK = 256 * KIB;

const DIST = fileURLToPath(new URL("../dist", import.meta.url));
/** Only a hang takes this long. */
const PATIENCE_MS = 100_000;
/** File permissions do not bind root, who therefore runs some tests as "nobody". */
export const ORDINARY_USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

let root = "";
let folder = "";
let hookCount = 0;
const children = new Set();

/** Copies the built command to where every user can read it, and gives the command's path. */
export function install(target) {
  cpSync(DIST, target, { recursive: true, filter: (source) => source !== join(DIST, "library") });
  for (const name of [".", ...readdirSync(target)]) chmodSync(join(target, name), 0o755);
  return join(target, "huffpack.cjs");
}

const installed = () => join(root, "bin", "huffpack.cjs");

beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), "huffpack-test-"));
  chmodSync(root, 0o755);
  install(join(root, "bin"));
  const launcher = join(root, "bin", "huffpack");
  writeFileSync(launcher, `#!/bin/sh\nexec "${process.execPath}" "${installed()}" "$@"\n`);
  chmodSync(launcher, 0o755);
});
beforeEach(() => {
  folder = mkdtempSync(join(root, "case-"));
  chmodSync(folder, 0o777);
});
afterEach(() => {
  for (const child of children) child.kill("SIGKILL");
  children.clear();
  rmSync(folder, { recursive: true });
});
afterAll(() => rmSync(root, { recursive: true }));

export const path = (name) => join(folder, name);
export const read = (name) => readFileSync(path(name));
export const readText = (name) => readFileSync(path(name), "utf8");
export const list = (name = ".") => readdirSync(path(name)).sort();
export const tree = (name = ".") => readdirSync(path(name), { recursive: true }).sort();

export function file(name, content) {
  mkdirSync(dirname(path(name)), { recursive: true });
  writeFileSync(path(name), content);
  return name;
}

export function fifo(name) {
  expect(run("mkfifo", ["-m", "666", name]).status).toBe(0);
  return name;
}

function spawnOptions({ env, ...options }) {
  const PATH = `${join(root, "bin")}${delimiter}${process.env.PATH}`;
  return { cwd: folder, env: { ...process.env, PATH, ...env }, ...options };
}

function outcome(status, signal, stdout, stderr) {
  return { status, signal, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
}

/** Runs any program, with `huffpack` on its path. */
export function run(program, args, options = {}) {
  const limits = { maxBuffer: 1 << 28, timeout: PATIENCE_MS, killSignal: "SIGKILL" };
  const { status, signal, stdout, stderr, error } = spawnSync(program, args, spawnOptions({ ...limits, ...options }));
  // A command may end without reading all its input.
  if (error !== undefined && error.code !== "EPIPE") throw error;
  return outcome(status, signal, stdout, stderr);
}

export const shell = (script, options) => run("sh", ["-c", script], options);

export function huffpack(args, { command = installed(), nodeFlags = [], ...options } = {}) {
  return run(process.execPath, [...nodeFlags, command, ...args], options);
}

/**
 * Gives the options that run `code` ahead of the command, in every thread. There, `around(name, wrapper)` replaces a
 * function of `node:fs`, `before(name, action)` hooks one, and `refuse(name, code)` makes one fail.
 */
export function preloaded(code) {
  const prelude = `const fs = require("fs");
    const around = (name, wrapper) => { const real = fs[name]; fs[name] = (...args) => wrapper(real, ...args); };
    const before = (name, action) => around(name, (real, ...args) => (action(...args), real(...args)));
    const refuse = (name, code) => before(name, () => { throw Object.assign(new Error(code), { code }); });`;
  const hooks = `${folder}-hooks-${++hookCount}.cjs`;
  writeFileSync(hooks, prelude + code, { mode: 0o644 });
  return { nodeFlags: ["--require", hooks] };
}

/**
 * Gives the options that run `code` in place of the command. It has the library's functions for zip, tar and Zstandard, and
 * the words as `args`.
 */
export function usingLibrary(code) {
  const entries = {
    zip: "zip, zipStream, unzip, openZip, unzipStream",
    "zip/node": "zipFolder, extractZip, zipPassword",
    tar: "tar, tarStream, untar, untarStream",
    "tar/node": "tarFolder, extractTar",
    zstd: "zstdDecompress, zstdDecompressStream, zstdZipMethod",
    "zstd/node": "createZstdDecompress",
  };
  const { resolve } = createRequire(import.meta.url);
  const imports = Object.entries(entries)
    .filter(([, names]) => names.split(", ").some((name) => code.includes(`${name}(`)))
    .map(([entry, names]) => `const { ${names} } = require(${JSON.stringify(resolve(`@huffpack/wasm/${entry}`))});`);
  const command = `${folder}-program-${++hookCount}.cjs`;
  writeFileSync(
    command,
    `const fs = require("fs");
    ${imports.join("\n")}
    const args = process.argv.slice(2);
    (async () => { ${code} })().catch((error) => {
      console.error("%s: %s", typeof error.code === "string" ? error.code : error.name, error.message);
      process.exitCode = 1;
    });`,
  );
  return { command };
}

export function succeed(args, options) {
  const result = huffpack(args, options);
  expect(result.status, result.stderr).toBe(0);
  return result;
}

/** Expects an exit status and exactly one line of error. */
export function expectError(result, message, status = 1) {
  expect(result.stderr).toMatch(/^huffpack: [^\n]+\n$/);
  expect(result.stderr).toMatch(message);
  expect(result.status).toBe(status);
  return result;
}

export const fail = (args, message, options) => expectError(huffpack(args, options), message);
export const refuseUsage = (args, message, options) => expectError(huffpack(args, options), message, 2);

/** Starts the command with its standard input left open. */
export function start(args, { command = installed(), nodeFlags = [], ...options } = {}) {
  const child = spawn(process.execPath, [...nodeFlags, command, ...args], spawnOptions(options));
  children.add(child);
  const [stdout, stderr] = [[], []];
  child.stdin?.on("error", () => {});
  child.stdout?.on("data", (chunk) => stdout.push(chunk));
  child.stderr?.on("data", (chunk) => stderr.push(chunk));
  return {
    child,
    /** Resolves once the pipe has taken all of it. */
    send: (bytes) => new Promise((resolve) => child.stdin.write(bytes, resolve)),
    received: () => stdout.reduce((sum, chunk) => sum + chunk.length, 0),
    ended: new Promise((resolve) =>
      child.on("close", (status, signal) =>
        resolve(outcome(status, signal, Buffer.concat(stdout), Buffer.concat(stderr))),
      ),
    ),
  };
}

/** Runs a shell command on a terminal, and types the next of `keys` whenever a prompt appears. */
export function typedOnTerminal(command, prompt, keys) {
  const child = spawn("script", ["-qec", command, "/dev/null"], spawnOptions({ env: { SHELL: "/bin/sh" } }));
  children.add(child);
  let [stdout, typedCount] = ["", 0];
  child.stdout.on("data", (chunk) => {
    stdout += chunk;
    if (stdout.match(prompt)?.length > typedCount) child.stdin.write(keys[typedCount++]);
  });
  return new Promise((resolve) => child.on("close", (status) => resolve({ status, stdout })));
}

export const until = (condition) => vi.waitUntil(condition, { timeout: PATIENCE_MS, interval: 5 });

/** Skips the test, and says why, unless the shell command works here. */
export function needs(context, what, probe, options) {
  context.skip(spawnSync("sh", ["-c", probe], spawnOptions({ ...options })).status !== 0, `needs ${what}`);
}

export const needsOrdinaryUser = (context) => needs(context, "a user other than root", "huffpack -V", ORDINARY_USER);

/** Unlike `toEqual`, this is quick on megabytes and does not print them. */
export function expectBytes(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expect(Buffer.compare(actual, expected), "the bytes differ").toBe(0);
}

export function noise(size, seed = 0) {
  return createHash("shake128", { outputLength: size }).update(String(seed)).digest();
}

const WORDS = "the of a tree code leaf weight merge symbol table stream block frame length and to is in\n".split(" ");

/** Text that shrinks at every level, and is different in each block. */
export function prose(size, seed = 0) {
  const words = Array.from(noise(Math.ceil(size / 2), seed), (byte) => WORDS[byte % WORDS.length]);
  return Buffer.from(words.join(" ").slice(0, size));
}

/** The parts of undamaged `.hfp` data, each with its `position` and the `start` of its decoded bytes. */
export function partsOf(packed) {
  const parser = new FrameParser();
  const parts = [];
  for (let position = 0, start = 0; position < packed.length; ) {
    const part = parser.next(packed, position);
    parts.push({ ...part, position, start });
    position += part.length;
    if (part.kind === "block") start += part.size;
  }
  return parts;
}

export const blocksOf = (packed) => partsOf(packed).filter(({ kind }) => kind === "block");

export function flipped(bytes, position, mask = 0x55) {
  const copy = Buffer.from(bytes);
  copy[position] ^= mask;
  return copy;
}

/** A copy with one wrong byte in the payload of a block. */
export function withDamagedBlock(packed, index) {
  const { position, length } = blocksOf(packed).at(index);
  return flipped(packed, position + (length >> 1));
}
