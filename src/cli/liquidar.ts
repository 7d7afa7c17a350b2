import { calculate } from "../actions/calculate";
import { candidatesOf } from "../actions/sources";
import { Findings } from "../formats/findings";
import { UNATTENDED } from "../formats/task";
import { UserError } from "../formats/user-error";
import { isSameFile, readSources, writeAtomically } from "./files";
import { exitCodeOf, printFindings, printJson, printOutcome } from "./report";

async function checkOutput(output: string, target: string): Promise<void> {
  if (!/\.xlsx$/i.test(output)) throw new UserError("--salida debe ser un archivo .xlsx.");
  if (await isSameFile(output, target))
    throw new UserError(
      "--salida no puede ser el mismo libro que se liquida. Indique otro archivo.",
    );
}

export async function liquidar(
  target: string,
  { salida, json }: { salida?: string; json?: boolean },
): Promise<number> {
  if (salida !== undefined) await checkOutput(salida, target);
  const findings = new Findings();
  const calculation = await calculate(
    candidatesOf(await readSources(target)),
    findings,
    UNATTENDED,
  );
  if (calculation && salida) {
    const { liquidationWorkbook } = await import("./workbooks");
    await writeAtomically(salida, await liquidationWorkbook(calculation));
  }
  const found = findings.list();
  if (json) printJson(calculation?.outcome.results ?? {}, found);
  else {
    if (calculation) printOutcome(calculation.outcome);
    printFindings(found);
    if (!calculation) console.log("No se liquidó: corrija los errores.");
    else if (salida) console.log(`Libro guardado en ${salida}`);
  }
  return exitCodeOf(found);
}
