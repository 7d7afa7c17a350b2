const { readFile } = require("node:fs/promises");

const OWN_SOURCE = /[\\/]src[\\/].*\.tsx?$/;
const LATE_IMPORT = /(?<!typeof )\bimport\(\s*("\.[^"]+")\s*\)/g;
/** The spreadsheet, and what brings a large library or data that few will use. */
const WORTH_A_CHUNK = /\/(page|write-docx|page-tables)"$|example/;

/**
 * The pane imports much of its code on demand, to be light in Excel. Beside the spreadsheet that
 * saves little, and it would cut what both need into a hundred files, each a request before the page
 * can start. This keeps such code in the bundle, still to run only when asked for.
 * @type {import("esbuild").Plugin}
 */
exports.fewChunks = {
  name: "few-chunks",
  setup(build) {
    build.onLoad({ filter: OWN_SOURCE }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      const contents = source.replace(LATE_IMPORT, (call, name) =>
        WORTH_A_CHUNK.test(name) ? call : `Promise.resolve().then(() => require(${name}))`,
      );
      return { contents, loader: path.endsWith("x") ? "tsx" : "ts" };
    });
  },
};
