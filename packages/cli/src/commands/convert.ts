import { type BigIntStats, lstatSync } from "node:fs";
import type { CodingOptions } from "../coding/options.js";
import { Comparison } from "../files/comparison.js";
import { fileError, reasonOf } from "../files/file-error.js";
import { FileOutput } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { openOutput } from "../files/open-output.js";
import { Output } from "../files/output.js";
import { systemPath } from "../files/paths.js";
import { handleSignals } from "../terminal/descriptors.js";
import { reportFailure, warn } from "../terminal/notices.js";
import { Watch } from "./watch.js";

/** What turns one source into one result. Either is two files when it is a `.huffh` pair. */
export interface Conversion {
  readonly sources: readonly string[];
  /** The first source, if the caller has opened it already, and will close it. */
  readonly opened?: Input | undefined;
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
  const inputs: Input[] = conversion.opened ? [conversion.opened] : [];
  const outputs: Output[] = [];
  try {
    for (const source of sources.slice(inputs.length)) inputs.push(new Input(source));
    const [input] = inputs;
    const rules = {
      sources: inputs.map(({ seen }) => seen),
      like: input.isNamedFile ? withTime(input.identity, conversion.mtime) : undefined,
      force: options.force === true,
      isChosen: options.output !== undefined && targets.length === 1,
      isBinary: !options.decompress,
    };
    for (const target of targets) outputs.push(openOutput(target, rules));
    if (targets.length === 0) outputs.push(new Output("nowhere"));

    const watch = new Watch(options, input, outputs[0]);
    const faults = await watch.showing(input, () => conversion.code(inputs, outputs));

    const wouldRemove = options.rm === true && !options.keep && !options.test && canRemove(inputs, outputs, options);
    // After a fault, the source holds something that the output lacks.
    const removesSources = wouldRemove && faults.length === 0;
    if (removesSources) await checkAgreement(conversion, inputs, outputs as FileOutput[], watch, options);
    else watch.warnOfChanges(inputs);

    const finishing = { sync: removesSources };
    const warnings = outputs.map((output) => output.finish(finishing));
    // A signal that came during the last piece of work is acted on before anything is replaced.
    await handleSignals();
    for (const output of outputs) output.publish(finishing);
    for (const [index, warning] of warnings.entries()) if (warning) warn(options, outputs[index].name, warning);
    if (removesSources) Input.removeAll(inputs);
    for (const fault of faults)
      reportFailure(fileError(input.name, wouldRemove ? `${fault}; the source is kept` : fault));
    if (faults.length > 0) return;
    const read = inputs.reduce((sum, { position }) => sum + position, 0);
    const written = outputs.reduce((sum, { size }) => sum + size, 0);
    watch.sumUp(input.name, read, written, outputs.map(({ name }) => name).join(" and "));
  } finally {
    for (const file of [...outputs, ...inputs]) if (file !== conversion.opened) file.close();
  }
}

function withTime(stats: BigIntStats, mtime: number | undefined): BigIntStats {
  return mtime === undefined ? stats : { ...stats, mtimeNs: BigInt(mtime) * 1_000_000_000n };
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
  watch: Watch,
  options: CodingOptions,
): Promise<void> {
  const sources = inputs.map(({ path, descriptor }) => new Input(path, descriptor));
  const results = outputs.map((output) => output.readBack());
  const [packed, [plain]] = options.decompress ? [sources, results] : [results, sources];
  const comparison = new Comparison(plain);
  try {
    await watch.showing(packed[0], () => conversion.decode(packed, comparison, { ...options, threads: 1 }));
    comparison.expectEnd();
  } catch (error) {
    const outcome = "so it was kept and nothing was written";
    if (inputs.some((input) => input.change() !== undefined)) {
      throw fileError(inputs[0].name, `changed while it was read, ${outcome}`);
    }
    throw fileError(inputs[0].name, `the output does not match it (${reasonOf(error)}), ${outcome}`);
  }
}
