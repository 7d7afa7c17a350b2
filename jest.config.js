module.exports = {
  testMatch: ["<rootDir>/test/**/*.test.ts"],
  transform: {
    "\\.[jt]sx?$": [
      "@swc/jest",
      { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
    ],
    "\\.csv$": "<rootDir>/test/support/text-transform.js",
  },
  // saxen ships as an ES module only.
  transformIgnorePatterns: ["/node_modules/(?!saxen/)"],
  testEnvironment: "<rootDir>/test/support/environment.js",
  globalSetup: "<rootDir>/test/support/run-folder.js",
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  testSequencer: "<rootDir>/test/support/slowest-first.js",
  testTimeout: 120_000,
  maxWorkers: 2,
  // A worker holds on to the sandboxes of finished suites. Past a gigabyte, collecting garbage upsets
  // the tests that measure time, and the worker is slow to exit.
  workerIdleMemoryLimit: "300MB",
};
