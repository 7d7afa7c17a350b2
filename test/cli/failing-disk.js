// Loaded before the command line: the nth file that it flushes meets a full disk, or a signal.
const fs = require("node:fs");

const [fault, nth] = process.env.LIQUIDA_TEST_FAULT.split(" ");
const flush = fs.fsync;
let flushed = 0;

fs.fsync = (descriptor, done) => {
  flushed += 1;
  if (flushed !== Number(nth)) return flush(descriptor, done);
  if (!fault.startsWith("SIG")) return done(Object.assign(new Error(fault), { code: fault }));
  process.kill(process.pid, fault);
  setTimeout(done, 10_000);
};
