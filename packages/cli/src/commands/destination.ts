// Where an archive is extracted. One with a single thing at its top goes beside itself, and any other into a folder that is
// named after it.
//
// tar shows which it is only at its end. So if both places are free, it is extracted into a temporary folder and then moved.
// Only if one is taken, and would have to be added to, are its names read first.
import { lstatSync } from "node:fs";
import { basename, dirname, extname } from "node:path";
import type { Destination } from "#core/archive/disk/extraction.js";
import { strippedName } from "#core/archive/disk/layout.js";
import type { ArchiveEntry } from "#core/archive/entries.js";
import { cleanPath, stepsOf } from "#core/archive/names.js";
import type { CodingOptions } from "../coding/options.js";
import { fileError } from "../files/file-error.js";
import { Input } from "../files/input.js";
import { isFileName, lastPartOf, pathFromBytes, systemPath } from "../files/paths.js";
import type { Archive } from "../formats/format.js";
import { restoredPath } from "../formats/recognise.js";
import { entryAt } from "./compressed-files.js";

export interface Place extends Destination {
  /** What the user will find. */
  readonly shown: string;
}

/** It must see every entry of the archive, even those that are left out. */
export class PlaceFinder {
  readonly #input: Input;
  readonly #options: CodingOptions;
  #top: string | undefined;
  #isTopAlone = true;

  constructor(input: Input, options: CodingOptions) {
    this.#input = input;
    this.#options = options;
  }

  see({ info: { name, kind }, statedName, exactName }: ArchiveEntry): void {
    const { strip = 0 } = this.#options;
    // The top is a name on the disk.
    const stated = exactName === undefined ? (strip === 0 ? name : statedName) : pathFromBytes(exactName);
    const steps = stepsOf(cleanPath(strippedName(stated, strip))[0]);
    if (steps.length === 0) return;
    this.#top ??= steps[0];
    if (steps[0] !== this.#top || (kind === "link" && steps.length === 1)) this.#isTopAlone = false;
  }

  /** The place for the entries so far. */
  place(): Place {
    const chosen = this.#chosenFolder();
    if (chosen !== undefined) return { folder: chosen, shown: chosen };
    const archive = this.#input.path;
    if (this.#top !== undefined && this.#isTopAlone)
      return {
        folder: dirname(archive),
        shown: archive.slice(0, -basename(archive).length) + this.#top,
        top: this.#top,
      };
    const folder = this.#ownFolder();
    if (folder === undefined) throw new Error("its name gives none for a folder, so name one with -o");
    if (lstatSync(systemPath(folder), { throwIfNoEntry: false })?.isSymbolicLink())
      throw fileError(folder, "is a symbolic link, which is followed only if you give it to -o");
    return { folder, shown: folder };
  }

  /** For an archive without a directory. Reads as few names as it can, and says whether `place` is then final. */
  async settle(archive: Archive): Promise<boolean> {
    if (this.#chosenFolder() !== undefined) return true;
    const folder = this.#ownFolder();
    let areBothFree = folder !== undefined && entryAt(folder) === "missing";
    const again = new Input(this.#input.path, this.#input.descriptor);
    const purpose = { isWanted: (): boolean => true, isListing: true };
    return archive.read(again, { ...this.#options, maxOutput: undefined }, purpose, async ({ entries }) => {
      for await (const entry of entries) {
        this.see(entry);
        if (!this.#isTopAlone) break;
        if (this.#top === undefined || !areBothFree) continue;
        areBothFree = entryAt(this.place().shown) === "missing";
        if (areBothFree) return false;
      }
      return true;
    });
  }

  /** A pipe has no name to go by. */
  #chosenFolder(): string | undefined {
    return this.#options.output ?? (this.#input.isNamedFile ? undefined : ".");
  }

  #ownFolder(): string | undefined {
    const archive = this.#input.path;
    const restored = restoredPath(archive, this.#options) ?? archive.slice(0, archive.length - extname(archive).length);
    const folder = restored.replace(/\.tar$/i, "");
    return folder !== archive && isFileName(lastPartOf(folder)) ? folder : undefined;
  }
}
