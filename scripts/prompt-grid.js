const { readFile } = require("node:fs/promises");

const USER_INTERFACE = /@univerjs[\\/]ui[\\/]lib[\\/]es[\\/]index\.js$/;
const WAIT = /(?<=\}, STEADY_TIMEOUT\);\s*\}, )300\b/;

/**
 * Once its frame is drawn, Univer lets 300 ms go by before it puts the grid in, and has no setting
 * for that.
 * @type {import("esbuild").Plugin}
 */
exports.promptGrid = {
  name: "prompt-grid",
  setup(build) {
    build.onLoad({ filter: USER_INTERFACE }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      if (!WAIT.test(source))
        throw new Error("Univer no longer waits there: see if it still waits.");
      return { contents: source.replace(WAIT, "0") };
    });
  },
};
