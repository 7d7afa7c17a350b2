import { calculateRead, type Calculation } from "../actions/calculate";
import type { Predecessor } from "../actions/continuity/predecessor";
import { readCase } from "../actions/read-case";
import { candidatesOf } from "../actions/sources";
import { resultsWithBridges, type Results } from "../sheets/results";
import { Findings } from "../tables/findings";
import { UNATTENDED } from "../core/task";
import { checkIsXlsx } from "./arguments";
import { writeAtomically } from "./files";
import type { liquidationWorkbook } from "./liquidation-workbook";
import { checkNotInput } from "./overlap";
import { readPrevious, type PreviousOptions } from "./previous";
import { exitCodeOf, printFindings, printJson, printOutcome } from "./report";
import { readSources } from "./sources";

/** The previous case only adds a table, so that the others keep their keys. */
async function jsonResults(calculation: Calculation, previous?: Predecessor): Promise<Results> {
  const split =
    previous && (await calculation.procedure.splitBridges?.(calculation, previous.liquidated));
  return {
    ...resultsWithBridges({ ...calculation.outcome, holders: split }),
    ...resultsWithBridges(calculation.outcome),
  };
}

async function calculateInto(
  file: string,
  ...args: Parameters<typeof liquidationWorkbook>
): Promise<Calculation | undefined> {
  const made = await (await import("./liquidation-workbook")).liquidationWorkbook(...args);
  if (made) await writeAtomically(file, made.bytes);
  return made?.calculation;
}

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
  const candidates = candidatesOf(await readSources([target], { decimal }));
  const read = await readCase(candidates, findings, UNATTENDED);
  const calculation =
    read &&
    (salida
      ? await calculateInto(salida, read, candidates, findings, previous?.check)
      : await calculateRead(read, candidates, findings, UNATTENDED, previous?.check));
  const found = findings.list();
  if (json) printJson(calculation ? await jsonResults(calculation, previous) : {}, found);
  else {
    if (calculation) printOutcome(calculation.outcome);
    printFindings(found);
    if (!calculation) console.log("No se liquidó: corrija los errores.");
    else if (salida) console.log(`Libro guardado en ${salida}`);
  }
  return exitCodeOf(found);
}
