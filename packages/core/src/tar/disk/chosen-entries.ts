// The entries of an archive, as an extraction takes them.
import type { ArchiveEntry, StatedPath } from "../../archive/entries.js";
import { checkOutputLimit, outputLimit } from "../../arguments/options.js";
import type { LookAhead } from "../../streams/look-ahead.js";
import { paced, timed } from "../../streams/pacing.js";
import { type PassingEntry, passingEntries, zerosOf } from "../api/passing-entries.js";
import { type DecodedName, nameDecoder, type TarEntryInfo, type TarReadOptions } from "../api/read-options.js";
import type { Sequel } from "../format/read-past-end.js";

export class ChosenEntry implements ArchiveEntry {
  declare readonly info: TarEntryInfo;
  declare readonly statedName: string;
  declare readonly exactName: Uint8Array | undefined;
  declare readonly hasGuessedName: boolean;
  declare readonly spelling: string;
  declare readonly solidBytes: number;
  declare readonly original: StatedPath | undefined;
  readonly #passing: PassingEntry;

  constructor(passing: PassingEntry, hasEncoding: boolean) {
    const pathOf = ({ text, bytes, spelling }: DecodedName): StatedPath => ({
      statedName: text,
      exactName: spelling === "" || hasEncoding ? undefined : bytes,
    });
    const [info, name, target] = passing.named;
    this.info = info;
    this.statedName = name.text;
    this.exactName = pathOf(name).exactName;
    this.hasGuessedName = this.exactName !== undefined;
    this.spelling = name.spelling;
    this.solidBytes = passing.header.storedBytes;
    this.original = target && info.kind === "hardlink" ? pathOf(target) : undefined;
    this.#passing = passing;
  }

  checkReadable(): void {}

  async writeTo(write: (piece: Uint8Array) => void, skip?: (size: number) => void): Promise<void> {
    const [{ kind }, , target] = this.#passing.named;
    if (target && kind === "link") write(target.bytes);
    for await (const part of this.#passing.parts()) {
      if (typeof part !== "number") timed(() => write(part));
      else if (skip) skip(part);
      else for (const zeros of zerosOf(part)) await paced(() => write(zeros));
    }
  }
}

/** Checks the options at once. The entries that are wanted must together be within the limit, holes and all. */
export function entryChooser(
  options: TarReadOptions,
  isWanted: (entry: ChosenEntry) => boolean,
): (input: LookAhead, onSequel?: (sequel: Sequel) => void) => AsyncGenerator<ChosenEntry, void> {
  const [decode, limit] = [nameDecoder(options), outputLimit(options, Infinity)];
  const hasEncoding = options.encoding !== undefined;
  return async function* (input, onSequel) {
    let totalBytes = 0;
    for await (const passing of passingEntries(input, decode, limit, onSequel)) {
      const entry = new ChosenEntry(passing, hasEncoding);
      if (!isWanted(entry)) continue;
      totalBytes += entry.info.size;
      checkOutputLimit(totalBytes, limit);
      yield entry;
    }
  };
}
