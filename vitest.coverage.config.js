// `pnpm coverage` runs the libraries' tests on their TypeScript source, where `pnpm test` runs them on the build.
import { fileURLToPath } from "node:url";
import { fromSource } from "./scripts/from-source.js";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default {
  resolve: {
    alias: [
      { find: /^@huffpack\/wasm(\/pool)?$/, replacement: (_, pool) => `${packages}/wasm/src${pool ?? "/index"}.ts` },
      {
        find: /^@huffpack\/(?:core|wasm)(\/[\w/-]+)?$/,
        replacement: (_, entry) => `${packages}/core/src${entry ?? "/index"}.ts`,
      },
      ...Object.entries(fromSource({ hasWasm: true }).resolve.alias).map(([find, replacement]) => ({
        find,
        replacement,
      })),
    ],
  },
  test: {
    include: ["{packages/core,packages/draw,tests/codec}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/huge-*.test.ts"],
    // Only against hangs. The source runs more slowly than the build, whose constants are inlined.
    testTimeout: 600_000,
    coverage: { enabled: true, include: ["packages/{core,wasm,draw}/src/**/*.ts"], reporter: ["text", "html"] },
  },
};
