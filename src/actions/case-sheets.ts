import type { DateSystem } from "../formats/cells";
import { Findings } from "../formats/findings";
import { parseText } from "../formats/read/text-file";
import type { Task } from "../formats/task";
import { LISTS_SHEET, listsSheet } from "../sheets/lists-sheet";
import type { Procedure } from "../sheets/procedure";
import type { SheetData } from "../sheets/sheet-data";
import { parametersTemplate, tableTemplate } from "../sheets/template";
import { PROCEDURES } from "./procedures";
import { readCase, type ReadCase } from "./read-case";
import { candidatesOf } from "./sources";

export interface CaseSheets {
  /** `Parametros` first, then the procedure's tables. */
  readonly tables: readonly SheetData[];
  readonly lists: SheetData;
}

interface Options {
  /** Left out, the templates are empty. */
  readonly contents?: ReadCase;
  readonly dateSystem?: DateSystem;
  readonly listsName?: string;
}

const LISTED_FIELDS = PROCEDURES.flatMap(({ parameters, tables }) => [
  parameters,
  ...tables.map((table) => table.fields),
]).flatMap((fields) => Object.values(fields));

/** A case's input sheets, with every value in the form that formulas can read. */
export function caseSheets(
  procedure: Procedure,
  { contents, dateSystem = 1900, listsName = LISTS_SHEET }: Options = {},
): CaseSheets {
  const { sheet, listFor } = listsSheet(listsName, LISTED_FIELDS);
  const settings = { dateSystem, listFor };
  const tables = [
    parametersTemplate(
      procedure.id,
      procedure.parameters,
      contents?.parameters.values ?? {},
      settings,
    ),
    ...procedure.tables.map((table) =>
      tableTemplate(table, contents?.data.table(table).rows ?? [], settings),
    ),
  ];
  return { tables, lists: sheet };
}

export async function readExample(procedure: Procedure, task: Task): Promise<ReadCase> {
  const sources = Object.entries(await procedure.example()).map(([name, text]) =>
    parseText(name, text),
  );
  const example = await readCase(candidatesOf(sources), new Findings(), task);
  if (!example) throw new Error(`The example of ${procedure.id} has errors`);
  return example;
}
