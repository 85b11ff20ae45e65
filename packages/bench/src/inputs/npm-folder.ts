import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

/** The npm that was installed with this Node. It lies beside the program on Windows, and under `lib` elsewhere. */
export function findNpmFolder(): string | undefined {
  const programFolder = dirname(realpathSync(process.execPath));
  return ["../lib/node_modules/npm", "node_modules/npm"].map((path) => join(programFolder, path)).find(existsSync);
}
