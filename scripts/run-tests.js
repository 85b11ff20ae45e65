// Builds everything, then runs each package's tests. Further words are turbo's options, such as --filter huffpack.
import { exitIfFailed, fromRoot, turbo } from "./turbo.js";

const options = process.argv.slice(2);
const reporters = ["--reporter=default", `--reporter=${fromRoot("scripts/skipped-tests-reporter.js")}`];

// The build is a run of its own, because the words after "--" would become part of its cache keys.
exitIfFailed(turbo(["run", "build", "--output-logs=errors-only", ...options]));
// One package at a time: vitest already uses every core.
exitIfFailed(turbo(["run", "test", "--only", "--continue", "--concurrency=1", ...options, "--", ...reporters]));
