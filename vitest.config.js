// Vitest finds this file from every package that has no configuration of its own.
import { SOURCE_FOLDERS } from "./scripts/source-folders.js";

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

// Many tests start Node, which extra certificates can make three times as slow.
delete process.env.NODE_EXTRA_CA_CERTS;

export default { resolve: { alias: SOURCE_FOLDERS }, test: { reporters: ["default", new SkippedTestsReporter()] } };
