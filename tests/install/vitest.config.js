const MINUTE = 60_000;

export default {
  test: {
    dir: "test",
    globalSetup: "support/set-up.js",
    // Only against hangs: a test may install and build the whole repository.
    testTimeout: 10 * MINUTE,
    hookTimeout: 10 * MINUTE,
    maxWorkers: 2,
    reporters: "verbose",
  },
};
