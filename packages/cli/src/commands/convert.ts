import { lstatSync } from "node:fs";
import type { CodingOptions } from "../arguments/coding-options.js";
import { handleSignals, isTerminal, STDERR } from "../files/descriptors.js";
import { FileOutput } from "../files/file-output.js";
import { Input, STANDARD_STREAM } from "../files/input.js";
import { openOutput } from "../files/open-output.js";
import { Output } from "../files/output.js";
import { printStatus, reportFailure, warn } from "../terminal/notices.js";
import { formatBytes, formatShare } from "../terminal/units.js";

/** What turns one source into one result. Either is two files when it is a `.huffh` pair. */
export interface Conversion {
  readonly sources: readonly string[];
  /** None for a test. */
  readonly targets: readonly string[];
  /** Gives the faults that do not keep the output from being saved. */
  code(inputs: Input[], outputs: Output[]): Promise<string[]>;
}

/** The target that the flags choose, or `undefined` if it is to be named after the source. */
export function chosenTarget(source: string, options: CodingOptions): string | undefined {
  return options.output ?? (options.stdout || source === STANDARD_STREAM ? STANDARD_STREAM : undefined);
}

/** Runs a conversion so that, whatever goes wrong, the source and any older target stay as they were. */
export async function convert({ sources, targets, code }: Conversion, options: CodingOptions): Promise<void> {
  const startedAt = Date.now();
  const inputs: Input[] = [];
  const outputs: Output[] = [];
  try {
    for (const source of sources) inputs.push(new Input(source));
    const rules = {
      sources: inputs.map(({ identity }) => identity),
      force: options.force === true,
      isChosen: options.output !== undefined && targets.length === 1,
      isBinary: !options.decompress,
    };
    for (const target of targets) outputs.push(openOutput(target, rules));
    if (targets.length === 0) outputs.push(new Output("nowhere"));

    const [input] = inputs;
    const isWatched = !options.quiet && isTerminal(STDERR) && !outputs[0].isTerminal;
    // A bar would overwrite what is being typed.
    const faults = await (isWatched && !isTerminal(input.descriptor)
      ? (await import("../terminal/progress.js")).withProgress(input, () => code(inputs, outputs))
      : code(inputs, outputs));

    const removesSources = options.rm === true && !options.keep && !options.test && canRemove(inputs, outputs, options);
    const finishing = { like: input.isNamedFile ? input.stats : undefined, sync: removesSources };
    for (const output of outputs) output.finish(finishing);
    // A signal that came during the last piece of work is acted on before anything is replaced.
    await handleSignals();
    for (const output of outputs) output.publish(finishing);
    if (removesSources) for (const source of inputs) source.remove();
    for (const fault of faults) reportFailure(fault, input.name);
    if (faults.length === 0 && (isWatched || (options.verbose && !options.quiet))) {
      printStatus(summary(inputs, outputs, Date.now() - startedAt, options));
    }
  } finally {
    for (const file of [...outputs, ...inputs]) file.close();
  }
}

function canRemove(inputs: Input[], outputs: Output[], options: CodingOptions): boolean {
  const { path, name } = inputs[0];
  if (path === STANDARD_STREAM) return false;
  const areFiles =
    inputs.every((input) => lstatSync(input.path).isFile()) && outputs.every((output) => output instanceof FileOutput);
  if (!areFiles) warn(options, name, "kept: --rm only replaces a regular file with a regular file");
  return areFiles;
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
