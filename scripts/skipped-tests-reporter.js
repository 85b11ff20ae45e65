/** A vitest reporter that names the tests that were skipped, which the default one only counts. */
export default class SkippedTestsReporter {
  onTestRunEnd(testModules) {
    for (const testModule of testModules) {
      for (const test of testModule.children.allTests("skipped")) {
        const { note } = test.result();
        console.log(`Skipped: ${test.fullName}${note ? ` (${note})` : ""}`);
      }
    }
  }
}
