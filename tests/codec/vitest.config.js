import { mergeConfig } from "vitest/config";
import shared from "../../vitest.config.js";

// The tests run the built packages as Node loads them. The timeout only ends a hang; nothing here is timed.
export default mergeConfig(shared, {
  test: { testTimeout: 180_000, server: { deps: { external: [/packages\/\w+\/dist\//] } } },
});
