// Jest's global set-up: a folder that the suites of one run share, and that goes when it ends.
const { mkdtempSync, rmSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

module.exports = () => {
  const folder = mkdtempSync(join(tmpdir(), "liquida-tests-"));
  process.env.LIQUIDA_TEST_FOLDER = folder;
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
};
