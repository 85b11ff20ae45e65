import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative links let the built page work from any folder of any static host.
  base: "./",
  preview: { host: "127.0.0.1" },
  test: { testTimeout: 180_000, hookTimeout: 180_000, fileParallelism: false, expect: { poll: { timeout: 60_000 } } },
});
