import { type BigIntStats, constants, fstatSync, lstatSync, openSync, realpathSync, statSync } from "node:fs";
import { isSameFile, STDOUT } from "./descriptors.js";
import { fileError, onFile } from "./file-error.js";
import { alreadyExists, FileOutput } from "./file-output.js";
import { STANDARD_STREAM } from "./input.js";
import { type Output, StreamOutput, standardOutput } from "./output.js";

export interface OutputRules {
  /** What is being read, and so must not be written. */
  readonly sources: readonly BigIntStats[];
  readonly force: boolean;
  /** Whether the user gave this path, as opposed to its being made from the input's name. */
  readonly isChosen: boolean;
}

/** Opens a path, or `-`, for writing in the way that suits what is there now. */
export function openOutput(path: string, rules: OutputRules): Output {
  if (path === STANDARD_STREAM) {
    refuseSource("standard output", fstatSync(STDOUT, { bigint: true }), rules);
    return standardOutput();
  }
  return onFile(path, () => {
    const { force, isChosen } = rules;
    const entry = lstatSync(path, { throwIfNoEntry: false });
    if (entry === undefined) return new FileOutput(path, path, force);

    const target = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (target !== undefined) {
      refuseSource(path, target, rules);
      if (target.isDirectory()) throw fileError(path, "is a directory");
      // Such as /dev/stdout.
      if (isChosen && entry.isSymbolicLink() && isSameFile(target, fstatSync(STDOUT, { bigint: true })))
        return standardOutput();
      const holdsNoData = !target.isFile() && !target.isBlockDevice();
      if (isChosen && (holdsNoData || (force && target.isBlockDevice())))
        return new StreamOutput(path, openSync(path, constants.O_WRONLY));
    }
    if (!force) throw alreadyExists(path);
    // A link that the user named is followed. One that merely has the default name is replaced.
    return new FileOutput(path, isChosen && target !== undefined ? realpathSync(path) : path, true);
  });
}

function refuseSource(name: string, target: BigIntStats, { sources }: OutputRules): void {
  const canBeBoth = target.isCharacterDevice() || target.isSocket();
  if (!canBeBoth && sources.some((source) => isSameFile(source, target))) {
    throw fileError(name, "is the input itself; choose another output");
  }
}
