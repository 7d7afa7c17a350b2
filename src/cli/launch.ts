// The `liquida` command. Compiling its two megabytes of code is half of a short run, so the build
// keeps what V8 compiled, and this loads it. Node does so by itself only from version 22.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

const PROGRAM = join(__dirname, "program.js");
/** Compiled code suits only the Node that made it. Any other finds none, and compiles as usual. */
const COMPILED = join(
  __dirname,
  `program-${process.version}-${process.platform}-${process.arch}.cache`,
);

type Program = (load: NodeJS.Require, folder: string) => void;

const script = new Script(readFileSync(PROGRAM, "utf8"), {
  filename: PROGRAM,
  cachedData: existsSync(COMPILED) ? readFileSync(COMPILED) : undefined,
});
// V8 compiles a function when it is first called, so the build asks for them after a sample run.
if (process.env.LIQUIDA_KEEP_COMPILED)
  process.on("exit", () => writeFileSync(COMPILED, script.createCachedData()));
(script.runInThisContext() as Program)(require, __dirname);
