// Node's environment for Jest, with faster globals and with each suite's kind made known.
const { runInContext } = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

/** In Jest's sandbox each use of a global calls into Node, which a constant of that name spares. */
const HOT_GLOBALS = [
  ["Array", "Map", "Set", "Object", "Reflect", "Symbol", "Promise", "Error", "JSON"],
  ["Math", "Number", "BigInt", "Boolean", "String", "RegExp", "parseInt", "isNaN", "isFinite"],
  ["Uint8Array", "Uint16Array", "Uint32Array", "Int32Array", "Float64Array"],
].flat();

module.exports = class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext(`const { ${HOT_GLOBALS.join()} } = globalThis;`, this.context);
    // Each suite has its own copy of process.env.
    if (!context.testPath.endsWith(".slow.test.ts"))
      this.global.process.env.LIQUIDA_QUICK_SUITE = context.testPath;
  }
};
