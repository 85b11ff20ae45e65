// The `zstd` command, as a second opinion.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const hasZstd = spawnSync("zstd", ["--version"]).status === 0;

export function needZstd({ skip }) {
  skip(!hasZstd && !process.env.CI, "zstd is not installed");
}

/** Runs `work` in a new folder. It gets a function that runs zstd there, with the dictionary if there is one. */
function inFolder(dictionary: Uint8Array | undefined, work) {
  const folder = mkdtempSync(join(tmpdir(), "huffpack-zstd-"));
  try {
    if (dictionary?.length) writeFileSync(join(folder, "dictionary"), dictionary);
    const flags = ["-q", ...(dictionary?.length ? ["-D", "dictionary"] : [])];
    return work(folder, (words, input) =>
      spawnSync("zstd", [...flags, ...words], { cwd: folder, input, maxBuffer: Infinity }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** From a pipe, the command does not know the size unless a flag tells it. */
export function writeWithZstd(content: Uint8Array, flags: string[], dictionary?: Uint8Array): Uint8Array {
  const { status, stdout, stderr } = inFolder(dictionary, (_, zstd) => zstd(["-c", ...flags], content));
  if (status !== 0) throw new Error(`zstd ${flags.join(" ")} failed: ${stderr}`);
  return new Uint8Array(stdout);
}

/** What each file decodes to, or `undefined` where the command refuses it. One run reads them all. */
export function readWithZstd(files: Uint8Array[], dictionary?: Uint8Array): (Uint8Array | undefined)[] {
  return inFolder(dictionary, (folder, zstd) => {
    for (const [index, bytes] of files.entries()) writeFileSync(join(folder, `${index}.zst`), bytes);
    zstd(["-d", "--format=zstd", ...files.map((_, index) => `${index}.zst`)]);
    const paths = files.map((_, index) => join(folder, String(index)));
    return paths.map((path) => (existsSync(path) ? readFileSync(path) : undefined));
  });
}

export function trainWithZstd(samples: Uint8Array[], size: number): Uint8Array {
  return inFolder(undefined, (folder, zstd) => {
    for (const [index, sample] of samples.entries()) writeFileSync(join(folder, String(index)), sample);
    zstd(["--train", `--maxdict=${size}`, "-o", "trained", ...samples.map((_, index) => String(index))]);
    return new Uint8Array(readFileSync(join(folder, "trained")));
  });
}
