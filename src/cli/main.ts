import { CommanderError } from "commander";
import { UserError } from "../core/user-error";
import { program } from "./program";
import { EXIT } from "./report";

function fail(error: unknown): void {
  if (error instanceof UserError) console.error(error.message);
  else if (!(error instanceof CommanderError))
    console.error("Liquida falló de forma inesperada. Detalle técnico:", error);
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
}

// A reader such as `head` may close the pipe early, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch(fail);
