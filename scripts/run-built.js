// Builds a package if need be and runs its entry file in the folder that the user typed the command in.
import { fileURLToPath } from "node:url";
import { buildQuietly } from "./build-quietly.js";

const [packageName, pathFromRoot, ...words] = process.argv.slice(2);
const entry = new URL(`../${pathFromRoot}`, import.meta.url);

buildQuietly(packageName);
process.chdir(process.env.INIT_CWD ?? ".");
process.argv = [process.execPath, fileURLToPath(entry), ...words];
await import(entry);
