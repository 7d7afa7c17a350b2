import { calculate } from "../actions/calculate";
import { candidatesOf } from "../actions/sources";
import { resultsWithBridges } from "../sheets/results";
import { Findings } from "../tables/findings";
import { UNATTENDED } from "../core/task";
import { checkIsXlsx } from "./arguments";
import { writeAtomically } from "./files";
import { checkNotInput } from "./overlap";
import { readPrevious, type PreviousOptions } from "./previous";
import { exitCodeOf, printFindings, printJson, printOutcome } from "./report";
import { readSources } from "./sources";

export async function liquidar(
  target: string,
  { salida, json, decimal, anterior }: PreviousOptions & { salida?: string; json?: boolean },
): Promise<number> {
  if (salida !== undefined) {
    checkIsXlsx(salida);
    await checkNotInput(salida, anterior === undefined ? [target] : [target, anterior]);
  }
  const previous = await readPrevious({ anterior, decimal });
  const findings = new Findings();
  const calculation = await calculate(
    candidatesOf(await readSources([target], { decimal })),
    findings,
    UNATTENDED,
    previous?.check,
  );
  if (calculation && salida) {
    const { liquidationWorkbook } = await import("./liquidation-workbook");
    await writeAtomically(salida, await liquidationWorkbook(calculation, findings, previous));
  }
  const found = findings.list();
  if (json) printJson(calculation ? resultsWithBridges(calculation.outcome) : {}, found);
  else {
    if (calculation) printOutcome(calculation.outcome);
    printFindings(found);
    if (!calculation) console.log("No se liquidó: corrija los errores.");
    else if (salida) console.log(`Libro guardado en ${salida}`);
  }
  return exitCodeOf(found);
}
