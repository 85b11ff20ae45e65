import { type BigIntStats, constants, fstatSync, lstatSync, openSync, statSync } from "node:fs";
import { isSameFile, type SeenFile } from "#core/disk/same-file.js";
import { handleSignals, STDOUT } from "../terminal/descriptors.js";
import { printNotice } from "../terminal/notices.js";
import { fileError, onFile } from "./file-error.js";
import { alreadyExists, FileOutput } from "./file-output.js";
import { STANDARD_STREAM } from "./input.js";
import { type Output, StreamOutput, standardOutput } from "./output.js";
import { lastPartOf, realPath, systemPath, windowsDevice } from "./paths.js";

export interface OutputRules {
  /** What is being read, and so must not be written. */
  readonly sources: readonly SeenFile[];
  /** The file whose mode, owner and times a regular file takes. */
  readonly like?: BigIntStats | undefined;
  readonly force: boolean;
  /** Whether the user gave this very path, as opposed to its being made from another name. */
  readonly isChosen: boolean;
  /** Whether the bytes would garble a terminal. */
  readonly isBinary: boolean;
}

/** Opens a path, or `-`, for writing in the way that suits what is there now. */
export function openOutput(path: string, rules: OutputRules): Output {
  const output = path === STANDARD_STREAM ? openStandardOutput(rules) : onFile(path, () => openPath(path, rules));
  if (rules.isBinary && !rules.force && output.isTerminal) {
    output.close();
    throw fileError(output.name, "binary data is not written to a terminal without -f (see huffpack --help)");
  }
  return output;
}

function seenStandardOutput(): SeenFile {
  return { stats: fstatSync(STDOUT, { bigint: true }) };
}

function openStandardOutput(rules: OutputRules): Output {
  refuseSource("standard output", seenStandardOutput(), rules);
  return standardOutput();
}

function openPath(path: string, rules: OutputRules): Output {
  const { force, isChosen, like } = rules;
  const device = windowsDevice(path);
  if (device !== undefined) {
    if (!isChosen) throw fileError(path, "is the name of a device; name the output with -o");
    return new StreamOutput(path, openSync(device, constants.O_WRONLY));
  }

  const entry = lstatSync(systemPath(path), { throwIfNoEntry: false });
  if (entry === undefined) {
    if (lastPartOf(path) === "") throw fileError(path, "names a folder; give the name of a file");
    return new FileOutput(path, path, force, like);
  }

  const target = statSync(systemPath(path), { bigint: true, throwIfNoEntry: false });
  if (target !== undefined) refuseSource(path, { path, stats: target }, rules);
  if (target?.isDirectory()) throw fileError(path, "is a directory");
  if (!isChosen) {
    if (!entry.isFile() && !entry.isSymbolicLink()) throw fileError(path, "is not a regular file, so is not replaced");
    if (!force) throw alreadyExists(path);
    // A link that merely has the default name is replaced, not followed.
    return new FileOutput(path, path, true, like);
  }

  if (target === undefined) throw fileError(path, "is a symbolic link to nothing");
  // Such as /dev/stdout.
  if (entry.isSymbolicLink() && isSameFile({ stats: target }, seenStandardOutput())) return standardOutput();
  if (!force && (target.isFile() || target.isBlockDevice())) throw alreadyExists(path);
  if (target.isFile()) return new FileOutput(path, realPath(path), true, like);
  return new StreamOutput(path, openSync(systemPath(path), constants.O_WRONLY));
}

function refuseSource(name: string, target: SeenFile, { sources }: OutputRules): void {
  const canBeBoth = target.stats.isCharacterDevice() || target.stats.isSocket();
  if (!canBeBoth && sources.some((source) => isSameFile(source, target))) {
    throw fileError(name, "is the input itself; choose another output");
  }
}

/** Writes a small output that is ready in one piece. */
export async function writeOutput(path: string, bytes: Uint8Array, rules: OutputRules): Promise<void> {
  const output = openOutput(path, rules);
  try {
    output.write(bytes);
    const warning = output.finish({ sync: false });
    await handleSignals();
    output.publish({ sync: false });
    if (warning !== undefined) printNotice(`${output.name}: ${warning}`);
  } finally {
    output.close();
  }
  // Signals get their own action back before the caller can block on a write.
  await handleSignals();
}
