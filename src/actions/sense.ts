import type { Task } from "../core/task";
import { NORMS } from "../procedures";
import { TOLERANCE_FIELDS } from "../procedures/catalog";
import type { Outcome } from "../sheets/results";
import type { Case } from "../tables/case";
import { Findings } from "../tables/findings";
import { readParameters } from "../tables/parameters";
import type { Sense } from "../tables/sense/context";
import { Doubts } from "../tables/sense/doubts";
import { SENSE_TOLERANCES, TOLERANCES, tolerancesIn } from "../tables/tolerances";
import type { ReadCase } from "./read-case";

const STEP = "Revisando si las cifras tienen sentido";

function senseOf(data: Case, findings: Findings): Sense {
  // The cross-checks report what is wrong in this table.
  const stated = readParameters(TOLERANCE_FIELDS, data.table(TOLERANCES), new Findings());
  const tolerances: Sense["tolerances"] = (fields) => tolerancesIn(fields, stated?.values ?? {});
  return {
    rows(definition) {
      const table = data.table(definition);
      return table.rejected.length > 0 ? [] : table.rows;
    },
    tolerances,
    limits: tolerances(SENSE_TOLERANCES),
    doubts: new Doubts(findings),
  };
}

/** Asks of each table, alone, whether its figures make sense. */
export async function questionTables(data: Case, findings: Findings, task: Task): Promise<Sense> {
  const sense = senseOf(data, findings);
  for (const norm of NORMS) {
    await task.step(STEP);
    for (const check of (await norm.sense?.()) ?? []) check(sense);
  }
  return sense;
}

/** The tables first, and then the case as a whole, so that a cause is found before its effects. */
export async function questionCase(
  { procedure, parameters, data }: ReadCase,
  { results }: Outcome,
  findings: Findings,
  task: Task,
): Promise<Doubts> {
  const sense = await questionTables(data, findings, task);
  await task.step(STEP);
  await procedure.sense?.({ ...sense, parameters, results });
  return sense.doubts;
}
