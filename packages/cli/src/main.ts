// Where the command starts. Each folder may import only from those below it in this list.
//
//   arguments/   reads the command line, and picks a command
//   commands/    what each command does with its files, in any format
//   bench/       the parts of the bench command
//   explain/     the explain command
//   formats/     one entry for each file format, listed in table.ts
//   threads/     chooses the number of threads, and runs a format's jobs on the library's pool
//   coding/      the options, backends and single-threaded loop that formats share
//   files/       reads files, and writes them so that nothing is lost
//   terminal/    the standard streams, messages, figures and the progress bar
import { CommanderError } from "commander";
import { runProgram } from "./arguments/program.js";
import { commandLineWords } from "./arguments/words.js";
import { isClosedPipe } from "./files/file-error.js";
import { printNotice, reportFailure } from "./terminal/notices.js";
import { UsageError } from "./usage-error.js";

const EXIT_WRONG_USAGE = 2;

runProgram(process.argv[1] ?? "", commandLineWords()).catch((error: unknown) => {
  // Commander also throws once it has printed the help or the version.
  if (isClosedPipe(error) || (error instanceof CommanderError && error.exitCode === 0)) return;
  if (error instanceof UsageError || error instanceof CommanderError) {
    printNotice(`${error.message.replace(/^error: /, "").replaceAll("\n", " ")} (see huffpack --help)`);
    process.exitCode = EXIT_WRONG_USAGE;
  } else {
    reportFailure(error);
  }
});
