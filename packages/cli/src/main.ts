import { CommanderError } from "commander";
import { runProgram } from "./arguments/program.js";
import { commandLineWords } from "./arguments/words.js";
import { isClosedPipe } from "./files/file-error.js";
import { printNotice, reportFailure } from "./terminal/notices.js";
import { UsageError } from "./usage-error.js";

const EXIT_WRONG_USAGE = 2;

runProgram(commandLineWords()).catch((error: unknown) => {
  // Commander also throws once it has printed the help or the version.
  if (isClosedPipe(error) || (error instanceof CommanderError && error.exitCode === 0)) return;
  if (error instanceof UsageError || error instanceof CommanderError) {
    printNotice(`${error.message.replace(/^error: /, "").replaceAll("\n", " ")} (see huffpack --help)`);
    process.exitCode = EXIT_WRONG_USAGE;
  } else {
    reportFailure(error);
  }
});
