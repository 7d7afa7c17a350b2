const { readFile } = require("node:fs/promises");

const FORMULA_ENGINE = /@univerjs[\\/]engine-formula[\\/].*\.js$/;
const FIELD = /\b_defineProperty\(this, "(\w+)", /g;
const ACCESSOR = /(?<=^\s*[gs]et )\w+(?=\()/gm;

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
      const accessors = new Set(source.match(ACCESSOR));
      const contents = source.replace(FIELD, (call, name) =>
        accessors.has(name) ? call : `this.${name} = (`,
      );
      return { contents };
    });
  },
};
