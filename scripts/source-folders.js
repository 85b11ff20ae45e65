import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const ROOT = new URL("..", import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.base.json", ROOT), "utf8")).compilerOptions;

/** The folder that each name such as `#core` stands for. */
export const SOURCE_FOLDERS = Object.fromEntries(
  Object.entries(paths).map(([name, [folder]]) => [
    name.slice(0, -2),
    fileURLToPath(new URL(folder.slice(0, -2), ROOT)),
  ]),
);

/** The same in the form that dependency-cruiser reads. */
export default { resolve: { alias: SOURCE_FOLDERS } };
