import { closeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFully } from "../terminal/descriptors.js";
import { onFile } from "./file-error.js";
import { Input } from "./input.js";
import { TemporaryFile } from "./temporary-files.js";

/** Copies a pipe to a file that can be read back and forth, and that has lost its name when it is returned. */
export async function spool(input: Input): Promise<Input> {
  const name = `cannot keep a copy of ${input.name} in ${tmpdir()}`;
  const place = join(tmpdir(), "copy");
  const temporary = onFile(name, () => new TemporaryFile(place));
  const { descriptor } = temporary;
  try {
    for await (const chunk of input.chunks()) onFile(name, () => writeFully(descriptor, chunk));
    return new Input(temporary.replacements.temporaryFor(place) as string);
  } finally {
    closeSync(descriptor);
    temporary.discard();
  }
}
