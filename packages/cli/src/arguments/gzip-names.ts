// What the command is when it is called through a link with the name of one of gzip's programs.
import type { CodingOptions } from "../coding/options.js";
import { lastPartOf } from "../files/paths.js";
import { addCodingOptions } from "./coding-options.js";
import { type CommandDefinition, runCoding } from "./commands.js";

const GZIP_PROGRAMS: Readonly<Record<string, CommandDefinition>> = {
  gzip: gzipProgram("Replace each FILE with FILE.gz, unless -k or -c keeps it.", {}, [
    ["gzip notes.txt", "replace it with notes.txt.gz"],
  ]),
  gunzip: gzipProgram("Replace each FILE.gz with FILE, unless -k or -c keeps it.", { decompress: true }, [
    ["gunzip notes.txt.gz", "replace it with notes.txt"],
  ]),
  zcat: gzipProgram("Print the original of each FILE.", { decompress: true, stdout: true }, [
    ["zcat -f log log.1.gz", "print both, compressed or not"],
  ]),
};

function gzipProgram(
  summary: string,
  implied: Partial<CodingOptions>,
  examples: CommandDefinition["examples"],
): CommandDefinition {
  function run(paths: string[], given: CodingOptions): Promise<void> {
    const options = { ...given, ...implied, asGzip: true };
    // gzip lacks -o, --range and --recover, so nobody expects them to remove anything.
    const replacesSource = !options.stdout && options.output === undefined && !options.range && !options.recover;
    return runCoding(paths, { rm: replacesSource, ...options });
  }
  return {
    summary: `${summary} This is huffpack.`,
    examples,
    define: (command) => addCodingOptions(command).action(run),
  };
}

/** The program that the command stands in for, given the path by which it was called. */
export function gzipProgramAt(path: string): { name: string; definition: CommandDefinition } | undefined {
  const fileName = process.platform === "win32" ? lastPartOf(path).toLowerCase() : lastPartOf(path);
  const name = fileName.replace(/\.(exe|com|cmd|bat|ps1|c?js)$/i, "");
  return Object.hasOwn(GZIP_PROGRAMS, name) ? { name, definition: GZIP_PROGRAMS[name] } : undefined;
}
