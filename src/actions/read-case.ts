import { Case } from "../formats/case";
import type { Findings } from "../formats/findings";
import {
  PARAMETERS,
  parameterRows,
  PROCEDURE_PARAMETER,
  readParameters,
  type Parameters,
  type ParametersTable,
} from "../formats/parameters";
import { hasAllHeaders } from "../formats/read/layout";
import { readTable } from "../formats/read/read-table";
import { locate, type Fields, type Table, type TableDefinition } from "../formats/table";
import type { Task } from "../formats/task";
import { listText, quoted } from "../formats/wording";
import { wasGenerated } from "../sheets/ownership";
import type { Procedure } from "../sheets/procedure";
import { findProcedure, isNamed, PROCEDURES } from "./procedures";
import type { Candidate } from "./sources";

export interface ReadCase {
  readonly procedure: Procedure;
  readonly parameters: Parameters<Fields>;
  readonly data: Case;
}

export function inputsAmong(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(({ head }) => !wasGenerated(head.grid));
}

export function named(definition: TableDefinition, candidates: readonly Candidate[]): Candidate[] {
  return inputsAmong(candidates).filter(({ head }) => isNamed(definition, head.name));
}

/** Of the tables whose required headers the sheet has, the one with most of them. */
export function recognise(
  { head }: Candidate,
  definitions: readonly TableDefinition[],
): TableDefinition | undefined {
  const required = ({ fields }: TableDefinition): number =>
    Object.values(fields).filter((field) => field.required).length;
  return definitions
    .filter((definition) => hasAllHeaders(definition, head))
    .sort((a, b) => required(b) - required(a))[0];
}

async function readNamed<F extends Fields>(
  definition: TableDefinition<F>,
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<Table<F> | undefined> {
  const [first, ...others] = named(definition, candidates);
  for (const { head } of others) {
    findings.add(
      "TABLA_REPETIDA",
      { sheet: head.name },
      `La tabla ${definition.name} ya está en «${first?.head.name ?? ""}». Júntelas en una o renombre la que sobra.`,
    );
  }
  return first && readTable(definition, await first.load(), findings, task);
}

function procedureOf(table: ParametersTable, findings: Findings): Procedure | undefined {
  const [row] = parameterRows(table, PROCEDURE_PARAMETER);
  const procedure = findProcedure(String(row?.value ?? ""));
  const known = listText(
    PROCEDURES.map(({ id }) => id),
    "o",
  );
  if (procedure || findings.hasErrors) return procedure;
  if (row?.value)
    findings.add(
      "VALOR_NO_PERMITIDO",
      locate(row, "value"),
      `${quoted(row.value)} no es un procedimiento de Liquida. Escriba ${known}.`,
    );
  else
    findings.add(
      "PARAMETRO_FALTANTE",
      row ? locate(row, "value") : { sheet: table.sheet },
      `Falta el parámetro «${PROCEDURE_PARAMETER}». Escriba ${known}.`,
    );
  return undefined;
}

function checkRequired(
  definition: TableDefinition,
  table: Table | undefined,
  findings: Findings,
): void {
  if (!table) {
    findings.add(
      "TABLA_FALTANTE",
      { sheet: definition.name },
      `Falta la tabla. Agregue una hoja o un archivo llamado ${definition.name}. ${definition.description}`,
    );
  } else if (table.rows.length === 0 && !findings.hasErrorsIn(table.sheet)) {
    const line = table.layout && table.layout.firstRow + 1;
    findings.add(
      "TABLA_VACIA",
      { sheet: table.sheet, line },
      `La tabla no tiene filas. Complétela. ${definition.description}`,
    );
  }
}

/** Data under a name that nothing reads would be left out without a sign. */
function checkStrays(
  procedure: Procedure,
  candidates: readonly Candidate[],
  findings: Findings,
): void {
  for (const candidate of inputsAmong(candidates)) {
    const { name } = candidate.head;
    const lookalike = procedure.tables.some((table) => isNamed(table, name))
      ? undefined
      : recognise(candidate, procedure.tables);
    if (!lookalike) continue;
    findings.add(
      "TABLA_DESCONOCIDA",
      { sheet: name },
      `Tiene las columnas de ${lookalike.name}, pero no su nombre, y no se usa. Si sus filas deben contar, páselas a ${lookalike.name}.`,
    );
  }
}

/** Undefined, with an error among the findings, unless every table could be read. */
export async function readCase(
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<ReadCase | undefined> {
  const settings = await readNamed(PARAMETERS, candidates, findings, task);
  checkRequired(PARAMETERS, settings, findings);
  const procedure = settings && procedureOf(settings, findings);
  if (!settings || !procedure) return undefined;
  const parameters = readParameters(procedure.parameters, settings, findings);
  const tables: Table[] = [settings];
  for (const definition of procedure.tables) {
    const table = await readNamed(definition, candidates, findings, task);
    if (procedure.requiredTables.includes(definition)) checkRequired(definition, table, findings);
    if (table) tables.push(table);
  }
  checkStrays(procedure, candidates, findings);
  return parameters && !findings.hasErrors
    ? { procedure, parameters, data: new Case(tables) }
    : undefined;
}
