import { type BigIntStats, lstatSync } from "node:fs";
import type { CodingOptions } from "../coding/options.js";
import { Comparison } from "../files/comparison.js";
import { handleSignals, isTerminal, STDERR } from "../files/descriptors.js";
import { fileError, reasonOf } from "../files/file-error.js";
import { FileOutput } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { openOutput } from "../files/open-output.js";
import { Output } from "../files/output.js";
import { systemPath } from "../files/paths.js";
import { printStatus, reportFailure, warn } from "../terminal/notices.js";
import { formatBytes, formatShare } from "../terminal/units.js";

/** What turns one source into one result. Either is two files when it is a `.huffh` pair. */
export interface Conversion {
  readonly sources: readonly string[];
  /** None for a test. */
  readonly targets: readonly string[];
  /** The time to give the targets in place of the source's, in seconds since 1970. */
  readonly mtime?: number | undefined;
  /** Gives the faults that do not keep the output from being saved. */
  code(inputs: Input[], outputs: Output[]): Promise<string[]>;
  /** Decodes whichever side is the compressed one, for the check that `--rm` makes. */
  decode(packed: Input[], output: Output, options: CodingOptions): Promise<unknown>;
}

/** The target that the flags choose, or `undefined` if it is to be named after the source. */
export function chosenTarget(source: string, options: CodingOptions): string | undefined {
  return options.output ?? (options.stdout || source === STANDARD_STREAM ? STANDARD_STREAM : undefined);
}

/** Runs a conversion so that, whatever goes wrong, the source and any older target stay as they were. */
export async function convert(conversion: Conversion, options: CodingOptions): Promise<void> {
  const { sources, targets } = conversion;
  const startedAt = Date.now();
  const inputs: Input[] = [];
  const outputs: Output[] = [];
  try {
    for (const source of sources) inputs.push(new Input(source));
    const [input] = inputs;
    const rules = {
      sources: inputs.map(({ identity }) => identity),
      like: input.isNamedFile ? withTime(input.identity, conversion.mtime) : undefined,
      force: options.force === true,
      isChosen: options.output !== undefined && targets.length === 1,
      isBinary: !options.decompress,
    };
    for (const target of targets) outputs.push(openOutput(target, rules));
    if (targets.length === 0) outputs.push(new Output("nowhere"));

    const isWatched = !options.quiet && isTerminal(STDERR) && !outputs[0].isTerminal;
    // A bar would overwrite what is being typed.
    const hasBar = isWatched && !isTerminal(input.descriptor);
    const faults = await showing(hasBar, input, () => conversion.code(inputs, outputs));

    const wouldRemove = options.rm === true && !options.keep && !options.test && canRemove(inputs, outputs, options);
    // After a fault, the source holds something that the output lacks.
    const removesSources = wouldRemove && faults.length === 0;
    if (removesSources) await checkAgreement(conversion, inputs, outputs as FileOutput[], hasBar, options);
    else warnOfChanges(inputs, options);

    const finishing = { sync: removesSources };
    const warnings = outputs.map((output) => output.finish(finishing));
    // A signal that came during the last piece of work is acted on before anything is replaced.
    await handleSignals();
    for (const output of outputs) output.publish(finishing);
    for (const [index, warning] of warnings.entries()) if (warning) warn(options, outputs[index].name, warning);
    if (removesSources) Input.removeAll(inputs);
    for (const fault of faults)
      reportFailure(fileError(input.name, wouldRemove ? `${fault}; the source is kept` : fault));
    if (faults.length === 0 && (isWatched || (options.verbose && !options.quiet))) {
      printStatus(summary(inputs, outputs, Date.now() - startedAt, options));
    }
  } finally {
    for (const file of [...outputs, ...inputs]) file.close();
  }
}

function withTime(stats: BigIntStats, mtime: number | undefined): BigIntStats {
  return mtime === undefined ? stats : { ...stats, mtimeNs: BigInt(mtime) * 1_000_000_000n };
}

async function showing<Result>(hasBar: boolean, input: Input, work: () => Promise<Result>): Promise<Result> {
  return hasBar ? (await import("../terminal/progress.js")).withProgress(input, work) : work();
}

function canRemove(inputs: Input[], outputs: Output[], options: CodingOptions): boolean {
  const { path, name } = inputs[0];
  if (path === STANDARD_STREAM) return false;
  const areFiles =
    inputs.every((input) => lstatSync(systemPath(input.path)).isFile()) &&
    outputs.every((output) => output instanceof FileOutput);
  if (!areFiles) warn(options, name, "kept: --rm only replaces a regular file with a regular file");
  return areFiles;
}

/**
 * Reads both sides again from their files, and throws unless the compressed one decodes to exactly the other. It
 * uses one thread, so that a fault in sharing out the work cannot repeat itself here.
 */
async function checkAgreement(
  conversion: Conversion,
  inputs: Input[],
  outputs: FileOutput[],
  hasBar: boolean,
  options: CodingOptions,
): Promise<void> {
  const sources = inputs.map(({ path, descriptor }) => new Input(path, descriptor));
  const results = outputs.map((output) => output.readBack());
  const [packed, [plain]] = options.decompress ? [sources, results] : [results, sources];
  const comparison = new Comparison(plain);
  try {
    await showing(hasBar, packed[0], () => conversion.decode(packed, comparison, { ...options, threads: 1 }));
    comparison.expectEnd();
  } catch (error) {
    const outcome = "so it was kept and nothing was written";
    if (inputs.some((input) => input.change() !== undefined)) {
      throw fileError(inputs[0].name, `changed while it was read, ${outcome}`);
    }
    throw fileError(inputs[0].name, `the output does not match it (${reasonOf(error)}), ${outcome}`);
  }
}

function warnOfChanges(inputs: Input[], options: CodingOptions): void {
  for (const input of inputs) {
    const change = input.change();
    if (change !== undefined) warn(options, input.name, `${change} while it was read, so the result may not match it`);
  }
}

function summary(inputs: Input[], outputs: Output[], elapsedMs: number, options: CodingOptions): string {
  const read = inputs.reduce((sum, { position }) => sum + position, 0);
  const written = outputs.reduce((sum, { size }) => sum + size, 0);
  const [packed, plain] = options.decompress || options.test ? [read, written] : [written, read];
  const share = options.range === undefined && plain > 0 ? `${formatShare(packed, plain)}, ` : "";
  const figures = `(${share}${formatBytes((1000 * plain) / Math.max(1, elapsedMs))}/s)`;
  if (options.range !== undefined && !options.test) {
    return `${inputs[0].name}: a range of ${formatBytes(written)} ${figures}, ${outputs[0].name}`;
  }
  if (options.test) return `${inputs[0].name}: OK, ${formatBytes(plain)} ${figures}`;
  return `${inputs[0].name}: ${formatBytes(read)} -> ${formatBytes(written)} ${figures}, ${outputs.map(({ name }) => name).join(" and ")}`;
}
