import { Findings } from "../formats/findings";
import { PARAMETERS, parameterRows, PROCEDURE_PARAMETER } from "../formats/parameters";
import { readTable } from "../formats/read/read-table";
import type { Task } from "../formats/task";
import type { Procedure } from "../sheets/procedure";
import { findProcedure } from "./procedures";
import { named } from "./sorting";
import type { Candidate } from "./sources";

/** The procedure that `Parametros` names, if it names one. Its faults are for validation to tell. */
export async function statedProcedure(
  candidates: readonly Candidate[],
  task: Task,
): Promise<Procedure | undefined> {
  const [sheet] = named(PARAMETERS, candidates);
  const table = sheet && (await readTable(PARAMETERS, await sheet.load(), new Findings(), task));
  return table && findProcedure(String(parameterRows(table, PROCEDURE_PARAMETER)[0]?.value ?? ""));
}
