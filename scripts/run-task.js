// Runs a task of turbo.json in every package. Further words are turbo's options.
import { exitIfFailed, turbo } from "./turbo.js";

exitIfFailed(turbo(["run", ...process.argv.slice(2)]));
