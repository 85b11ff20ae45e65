// Vitest finds this file from every package that has no configuration of its own.
import { fileURLToPath } from "node:url";

/** Names the tests that were skipped, and why. The default reporter only counts them. */
class SkippedTestsReporter {
  onInit({ config }) {
    // Whoever picks tests with -t knows why the others did not run.
    this.isFiltered = config.testNamePattern !== undefined;
  }

  onTestRunEnd(testModules) {
    if (this.isFiltered) return;
    for (const testModule of testModules) {
      for (const test of testModule.children.allTests("skipped")) {
        const { note } = test.result();
        console.log(`Skipped: ${test.fullName}${note ? ` (${note})` : ""}`);
      }
    }
  }
}

/** As in tsconfig.base.json, for the tests that import source. */
const alias = { "#core": fileURLToPath(new URL("packages/core/src", import.meta.url)) };

export default { resolve: { alias }, test: { reporters: ["default", new SkippedTestsReporter()] } };
