const { readFile } = require("node:fs/promises");

const FORMULA_ENGINE = /@univerjs[\\/]engine-formula[\\/].*\.js$/;
const PRIVATE_FIELD = /\b_defineProperty\(this, "(_\w+)", /g;
const PRIVATE_ACCESSOR = /^\s*[gs]et _\w+\(/m;

/**
 * Univer's formula engine is published with each field set through one helper, which makes the
 * objects behind every cell reference slow to create and large. A plain assignment does the same
 * unless the field has an accessor.
 * @type {import("esbuild").Plugin}
 */
exports.plainFields = {
  name: "plain-fields",
  setup(build) {
    build.onLoad({ filter: FORMULA_ENGINE }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      if (PRIVATE_ACCESSOR.test(source)) throw new Error(`${path} has a private accessor.`);
      return { contents: source.replace(PRIVATE_FIELD, "this.$1 = (") };
    });
  },
};
