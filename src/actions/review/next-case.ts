import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { listText } from "../../core/wording";
import { TOLERANCE_FIELDS, PROCEDURES } from "../../procedures/catalog";
import type { Successor } from "../../procedures/declarations/next-case";
import type { SheetData } from "../../sheets/sheet-data";
import { parametersTemplate, type Contents } from "../../sheets/template";
import { CODE_LISTS } from "../../tables/code-lists";
import { Findings, locationText } from "../../tables/findings";
import { PARAMETERS, readParameters } from "../../tables/parameters";
import type { TableDefinition } from "../../tables/table";
import { TOLERANCES } from "../../tables/tolerances";
import { calculate, type Calculation } from "../calculate";
import { newSheets, tableSheets, type Drawing } from "../case-sheets";
import type { Candidate } from "../sources";

interface NextCase {
  /** The input sheets of a new workbook. */
  readonly sheets: SheetData[];
  readonly fileName: string;
  readonly title: string;
  /** What the user must still supply or confirm. */
  readonly pending: readonly string[];
}

/** The case that was to be carried forward has errors in its data. */
export class UnsoundCase extends UserError {}

function drawing({ procedure, parameters, data }: Calculation, next: Successor): Drawing {
  const contentsOf = (definition: TableDefinition): Contents =>
    next.tables.find((table) => table.definition === definition) ?? data.table(definition);
  const lists = CODE_LISTS.filter((list) => data.table(list).rows.length > 0);
  const stated = data.table(TOLERANCES);
  const tolerances =
    stated.rows.length > 0 ? readParameters(TOLERANCE_FIELDS, stated, new Findings()) : undefined;
  const heading = { name: PARAMETERS.name, procedure: procedure.id };
  const values = { ...parameters.values, ...next.parameters };
  return (settings) => [
    parametersTemplate(heading, procedure.parameters, values, settings),
    ...tableSheets([...procedure.tables, ...lists].map(contentsOf))(settings),
    ...(tolerances
      ? [parametersTemplate(TOLERANCES, TOLERANCE_FIELDS, tolerances.values, settings)]
      : []),
  ];
}

/** The following period's case, from this one's liquidation. */
export async function nextCase(candidates: readonly Candidate[], task: Task): Promise<NextCase> {
  const findings = new Findings();
  const calculation = await calculate(candidates, findings, task);
  if (!calculation) {
    const first = findings.list().find(({ severity }) => severity === "error");
    const detail = first ? ` El primero, en ${locationText(first)}: ${first.message}` : "";
    throw new UnsoundCase(
      `El caso tiene errores, y el siguiente parte de sus resultados. Valídelo y corríjalos.${detail}`,
    );
  }
  const { id } = calculation.procedure;
  const next = await calculation.procedure.next?.(calculation);
  if (!next)
    throw new UserError(
      `${id} no tiene un caso siguiente. Lo tienen ${listText(PROCEDURES.flatMap((one) => (one.next ? [one.id] : [])))}.`,
    );
  return {
    sheets: newSheets(drawing(calculation, next)),
    fileName: `${id.toLowerCase()}-${next.label}.xlsx`,
    title: next.title,
    pending: next.pending,
  };
}
