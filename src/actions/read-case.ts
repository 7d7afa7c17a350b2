import type { Task } from "../core/task";
import { listText, quoted } from "../core/wording";
import { OFFICIAL_FORMATS, findProcedure, PROCEDURES, TABLES } from "../procedures/catalog";
import type { Procedure } from "../procedures/declarations/procedure";
import { ACCEPTANCES, type Acceptances } from "../tables/acceptances";
import { Case } from "../tables/case";
import { checkCodes, CODE_LISTS } from "../tables/code-lists";
import type { Findings } from "../tables/findings";
import { locate } from "../tables/location";
import {
  PARAMETERS,
  parameterRows,
  PROCEDURE_PARAMETER,
  readParameters,
  type Parameters,
  type ParametersTable,
} from "../tables/parameters";
import { allRows } from "../tables/read/read-table";
import { bearsName } from "../tables/read/recognise";
import type { Fields, Table, TableDefinition } from "../tables/table";
import { TOLERANCES } from "../tables/tolerances";
import { holding, leftOut, named, readJoined, sort, unclearText, type Sorted } from "./sorting";
import type { Candidate } from "./sources";

export interface ReadCase {
  readonly procedure: Procedure;
  readonly parameters: Parameters<Fields>;
  readonly data: Case;
  /** Apart from the data, since they change no figure. */
  readonly acceptances?: Acceptances;
}

/** A further check that a caller asks for, on a case whose tables could all be read. */
export type CaseCheck = (read: ReadCase, findings: Findings) => void;

/** A case as far as it could be read. */
interface Reading extends Omit<ReadCase, "parameters"> {
  readonly parameters?: Parameters<Fields>;
  /** The sheets and files that hold tables which the procedure does not use. */
  readonly others: readonly Sorted[];
}

function readSingle<F extends Fields>(
  definition: TableDefinition<F>,
  [first, ...others]: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<Table<F> | undefined> {
  for (const { head } of others) {
    findings.add(
      "TABLA_REPETIDA",
      { sheet: head.name },
      `La tabla ${definition.name} ya está en «${first?.head.name ?? ""}». Júntelas en una o renombre la que sobra.`,
    );
  }
  return readJoined(definition, first ? [first] : [], findings, task);
}

/**
 * An official format comes as a file for each month and company, so those are joined. Any other
 * table, and any sheet, counts only under its name: a lookalike is more often a copy than a part.
 */
function readPart(
  definition: TableDefinition,
  sorted: readonly Sorted[],
  findings: Findings,
  task: Task,
): Promise<Table | undefined> {
  const found = holding(definition, sorted);
  if (OFFICIAL_FORMATS.includes(definition) && found.every(({ head }) => head.file))
    return readJoined(definition, found, findings, task);
  for (const { head } of found.filter((one) => !bearsName(definition, one.head))) {
    findings.add(
      "TABLA_DESCONOCIDA",
      { sheet: head.name },
      `Tiene las columnas de ${definition.name}, pero no su nombre, y no se usa. Si sus filas deben contar, páselas a ${definition.name}.`,
    );
  }
  return readSingle(definition, named(definition, found), findings, task);
}

export function procedureOf(table: ParametersTable, findings: Findings): Procedure | undefined {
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

/** The procedure's tables that are there, and the sheets and files that hold any other. */
export async function readData(
  procedure: Procedure,
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<{ tables: Table[]; others: Sorted[] }> {
  const used = [...procedure.tables, ...CODE_LISTS, TOLERANCES];
  const sorted = sort(candidates, [
    ...used,
    ...TABLES.filter((table) => !used.some(({ name }) => name === table.name)),
  ]);
  const tables: Table[] = [];
  for (const definition of used) {
    const table = await readPart(definition, sorted, findings, task);
    if (table) tables.push(table);
  }
  for (const unclear of leftOut(sorted, procedure.tables)) {
    findings.add(
      "TABLA_DESCONOCIDA",
      { sheet: unclear.head.name },
      `No se usa. ${unclearText(unclear)}`,
    );
  }
  const others = sorted.filter(
    (one) =>
      one.tables.length === 1 &&
      !one.tables.some(
        (table) => table === PARAMETERS || table === ACCEPTANCES || used.includes(table),
      ),
  );
  return { tables, others };
}

function checkAllRequired(
  procedure: Procedure,
  tables: readonly Table[],
  findings: Findings,
): void {
  const tableOf = (wanted?: TableDefinition): Table | undefined =>
    tables.find(({ definition }) => definition === wanted);
  for (const definition of procedure.requiredTables) {
    const substitute = tableOf(procedure.substitutes?.get(definition));
    if (!substitute || allRows(substitute).length === 0)
      checkRequired(definition, tableOf(definition), findings);
  }
}

/** Undefined, with an error among the findings, when `Parametros` names no procedure. */
export async function readTables(
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<Reading | undefined> {
  const settings = await readSingle(PARAMETERS, named(PARAMETERS, candidates), findings, task);
  checkRequired(PARAMETERS, settings, findings);
  const procedure = settings && procedureOf(settings, findings);
  if (!settings || !procedure) return undefined;
  const parameters = readParameters(procedure.parameters, settings, findings);
  const { tables, others } = await readData(procedure, candidates, findings, task);
  checkAllRequired(procedure, tables, findings);
  const acceptances = await readSingle(ACCEPTANCES, named(ACCEPTANCES, candidates), findings, task);
  const data = new Case([settings, ...tables]);
  checkCodes(data, findings);
  return { procedure, parameters, data, acceptances, others };
}

export function whole(reading: Reading | undefined, findings: Findings): ReadCase | undefined {
  return reading?.parameters && !findings.hasErrors
    ? { ...reading, parameters: reading.parameters }
    : undefined;
}

/** Undefined, with an error among the findings, unless every table could be read. */
export async function readCase(
  candidates: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<ReadCase | undefined> {
  return whole(await readTables(candidates, findings, task), findings);
}
