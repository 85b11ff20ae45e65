// tar, alone or in a codec. Writing uses that codec's threads. Reading takes one pass, with no file in between.

import type { ReadEntry } from "#core/archive/disk/walk.js";
import { LookAhead } from "#core/streams/look-ahead.js";
import { throughCoder } from "#core/streams/through-coder.js";
import { entryChooser } from "#core/tar/disk/chosen-entries.js";
import { chunksFromDisk, TAR_RULES } from "#core/tar/disk/from-disk.js";
import { sourceOf } from "#wasm/pool/source.js";
import { readOptionsOf } from "../../coding/backends.js";
import type { ReadingOptions } from "../../coding/options.js";
import type { Input } from "../../files/input.js";
import { nextTurn } from "../../terminal/descriptors.js";
import type { Archive, Format } from "../format.js";

const DOUBTS = {
  junk: "other data follows its end, and was ignored",
  archive: "it goes on after an end marker, so it is several archives or a part has been wiped; all were read",
};

/** Decoding on a worker was no faster, since making the files takes most of the time. */
async function unwrapped(
  input: Input,
  wrapping: Format | undefined,
  options: ReadingOptions,
): Promise<AsyncIterable<Uint8Array>> {
  const codec = await wrapping?.loadCodec?.();
  if (codec === undefined) return input.chunks();
  // The limit is for the entries.
  const settings = { ...readOptionsOf(options), maxOutputBytes: undefined, dictionary: options.dictionary };
  return throughCoder(input.chunks(), codec.decoding.coder(settings, true), codec.pieceBytes);
}

export function tarArchive(wrapping: Format | undefined): Archive {
  return {
    ...TAR_RULES,
    checksumName: wrapping ? null : undefined,
    usualEncoding: "Latin-1",

    async write(entries, output, options) {
      const chunks = chunksFromDisk({})(entries as Iterable<ReadEntry>);
      if (wrapping?.compressSource) return wrapping.compressSource(sourceOf(chunks), output, options);
      for await (const chunk of chunks) {
        output.write(chunk);
        await nextTurn();
      }
    },

    async read(input, options, { isWanted }, use) {
      const choose = entryChooser({ encoding: options.encoding, maxOutputBytes: options.maxOutput }, isWanted);
      const choice = {
        entries: choose(new LookAhead(await unwrapped(input, wrapping, options)), (sequel): void => {
          choice.doubt = DOUBTS[sequel];
        }),
        hasGuessedNames: false,
        contestedNames: [],
        doubt: undefined as string | undefined,
      };
      return use(choice);
    },
  };
}
