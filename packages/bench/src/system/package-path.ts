import { fileURLToPath } from "node:url";

/** Resolves a path against this package's folder. */
export function packagePath(relativePath: string): string {
  return fileURLToPath(new URL(`../../${relativePath}`, import.meta.url));
}
