import { Findings } from "../tables/findings";
import {
  PARAMETERS,
  parameterRows,
  PROCEDURE_PARAMETER,
  type ParametersTable,
} from "../tables/parameters";
import { readTable } from "../tables/read/read-table";
import type { Task } from "../core/task";
import type { Procedure } from "../procedures/declarations/procedure";
import { findProcedure } from "../procedures/catalog";
import { loadNamed } from "./sorting";
import type { Candidate } from "./sources";

/** `Parametros` as far as it reads. Its faults are for validation to tell. */
export async function peekParameters(
  candidates: readonly Candidate[],
  task: Task,
): Promise<ParametersTable | undefined> {
  const sheet = await loadNamed(PARAMETERS, candidates);
  return sheet && readTable(PARAMETERS, sheet, new Findings(), task);
}

export function statedProcedure(table: ParametersTable | undefined): Procedure | undefined {
  return table && findProcedure(String(parameterRows(table, PROCEDURE_PARAMETER)[0]?.value ?? ""));
}
