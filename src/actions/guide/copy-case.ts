import type { Task } from "../../core/task";
import { TOLERANCE_FIELDS } from "../../procedures/catalog";
import type { Procedure } from "../../procedures/declarations/procedure";
import type { SheetData } from "../../sheets/sheet-data";
import { parametersTemplate, tableTemplate, type FieldValues } from "../../sheets/template";
import { Findings, Problem, type Finding } from "../../tables/findings";
import { PARAMETERS, readParameters } from "../../tables/parameters";
import { allRows } from "../../tables/read/read-table";
import type { Table } from "../../tables/table";
import { TOLERANCES } from "../../tables/tolerances";
import { checkRoom } from "../append";
import { newSheets } from "../case-sheets";
import { readTables } from "../read-case";
import type { Candidate } from "../sources";
import { statedParameters } from "./choices";

/** What an unfinished case is expected to have. Any other error would lose something in a copy. */
const UNFINISHED = ["OBLIGATORIO", "TABLA_FALTANTE", "TABLA_VACIA", "PARAMETRO_FALTANTE"];

export interface Copy {
  /** Without errors other than blanks, the case as the input sheets of a new workbook. */
  readonly copied?: { readonly procedure: Procedure; readonly sheets: SheetData[] };
  readonly findings: readonly Finding[];
}

function withBlanks(row: FieldValues): FieldValues {
  return Object.fromEntries(Object.entries(row).filter(([, value]) => !(value instanceof Problem)));
}

export async function copyCase(candidates: readonly Candidate[], task: Task): Promise<Copy> {
  const all = new Findings();
  const reading = await readTables(candidates, all, task);
  if (!reading) return { findings: all.list() };
  const { procedure, data, acceptances } = reading;
  const tolerances = readParameters(TOLERANCE_FIELDS, data.table(TOLERANCES), all)?.values ?? {};
  const findings = all.list().filter(({ code }) => !UNFINISHED.includes(code));
  if (findings.some(({ severity }) => severity === "error")) return { findings };
  const { values } = statedParameters(procedure, data.table(PARAMETERS));
  const tables: Table[] = [...data.tables, ...(acceptances ? [acceptances] : [])].filter(
    (one) => one.definition !== PARAMETERS && allRows(one).length > 0,
  );
  for (const { definition, rows } of tables) checkRoom(definition.name, rows.length + 2);
  const sheets = newSheets((settings) => [
    parametersTemplate(
      { name: PARAMETERS.name, procedure: procedure.id },
      procedure.parameters,
      values,
      settings,
    ),
    ...tables.map((table) =>
      table.definition === TOLERANCES
        ? parametersTemplate(TOLERANCES, TOLERANCE_FIELDS, tolerances, settings)
        : tableTemplate(
            table.definition,
            table.rejected.length > 0 ? allRows(table).map(withBlanks) : table.rows,
            settings,
          ),
    ),
  ]);
  return { findings, copied: { procedure, sheets } };
}
