import type { FileFormat, FileKind } from "../codec.js";

/** It has no signature at its start, where a name stands. `isHeader` knows it by its first block. */
export const TAR_FORMAT: FileFormat = {
  name: "tar",
  title: "a tar archive",
  endings: { ".tar": "" },
  signatures: [],
  isArchive: true,
};

/** The endings of a tar archive that is wrapped in a codec, such as `.tar.gz` and `.tgz`. */
export function wrappedEndings({ endings, looseEndings }: FileKind & Pick<FileFormat, "looseEndings">): string[] {
  return [
    ...Object.entries(endings).map(([ending, restored]) => (restored === "" ? `.tar${ending}` : ending)),
    ...Object.entries(looseEndings ?? {}).flatMap(([ending, restored]) => (restored === "" ? [] : [ending])),
  ];
}
