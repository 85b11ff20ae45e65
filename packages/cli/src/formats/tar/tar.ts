import type { FileFormat } from "#core/codec.js";
import { TAR_FORMAT, wrappedEndings } from "#core/tar/facts.js";
import { archiveFormat } from "../archive-format.js";
import type { Format } from "../format.js";

function tarFormat(facts: FileFormat, wrapping?: Format): Format {
  return {
    ...archiveFormat(facts, async () => (await import("./archive.js")).tarArchive(wrapping)),
    needsSizes: true,
  };
}

export const tar: Format = tarFormat(TAR_FORMAT);

/** tar in a codec, once under each of its endings. It takes that codec's flags and levels. */
export function wrappedTars(wrapping: Format): Format[] {
  const { levels, flags, hasOptionalChecksum, takesDictionary } = wrapping;
  return wrappedEndings(wrapping).map((ending) => ({
    ...tarFormat({ ...TAR_FORMAT, name: ending.slice(1), endings: { [ending]: "" } }, wrapping),
    ...{ wrapping, levels, flags, hasOptionalChecksum, takesDictionary },
  }));
}
