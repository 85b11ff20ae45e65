// Builds a package if need be and runs its entry file in the folder that the user typed the command in.
import { pathToFileURL } from "node:url";
import { buildQuietly, fromRoot } from "./turbo.js";

const [packageName, entry, ...words] = process.argv.slice(2);

buildQuietly(packageName);
process.chdir(process.env.INIT_CWD ?? ".");
process.argv = [process.execPath, fromRoot(entry), ...words];
await import(pathToFileURL(fromRoot(entry)).href);
