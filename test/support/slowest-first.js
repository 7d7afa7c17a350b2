// On a new machine Jest has no timings and goes by file size, so that one worker may start the
// slowest suite when the other has nothing left to do.
const { default: Sequencer } = require("@jest/test-sequencer");

/** How the files' names end. */
const SLOWEST = [
  "page.slow.test.ts",
  "addin.slow.test.ts",
  "each-sync.slow.test.ts",
  ".slow.test.ts",
];

function rank({ path }) {
  const index = SLOWEST.findIndex((ending) => path.endsWith(ending));
  return index < 0 ? SLOWEST.length : index;
}

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((a, b) => rank(a) - rank(b));
  }
};
