// On a new machine Jest has no timings and goes by file size, so that one worker may start the
// slowest suite when the other has nothing left to do.
const { default: Sequencer } = require("@jest/test-sequencer");

const SLOWEST = ["embedded/page", "excel/addin", "excel/faults", "embedded/", "formulas"];

function rank({ path }) {
  const index = SLOWEST.findIndex((part) => path.replaceAll("\\", "/").includes(part));
  return index < 0 ? SLOWEST.length : index;
}

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
};
