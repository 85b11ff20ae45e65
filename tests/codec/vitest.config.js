import { defineConfig } from "vitest/config";

// The tests run the built packages as Node loads them. The timeout only ends a hang; nothing here is timed.
export default defineConfig({
  test: { testTimeout: 180_000, server: { deps: { external: [/packages\/\w+\/dist\//] } } },
});
