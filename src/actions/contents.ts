import type { Task } from "../core/task";
import { TABLES } from "../procedures/catalog";
import { noteIn } from "../sheets/canvas";
import { entriesIn, INDEX_SHEET, type SheetEntry } from "../sheets/index-sheet";
import { LISTS_SHEET } from "../sheets/lists-sheet";
import { wasGenerated } from "../sheets/ownership";
import { textOf } from "../tables/cells";
import { PARAMETERS } from "../tables/parameters";
import { isNamed } from "../tables/read/recognise";
import { cellAt } from "../tables/rows";
import type { Source, TableDefinition } from "../tables/table";
import { ownSheet, sheetsOf, type Candidate } from "./sources";
import { peekParameters, statedProcedure } from "./stated-procedure";
import type { Workbook } from "./workbook";

/** A title this short says little more than the sheet's name. */
const SHORT_TITLE = 32;

/** "D. S." ends none. */
function firstSentence(text: string): string {
  return text.split(/(?<=\P{Lu}\.) (?=\p{Lu})/u)[0] ?? "";
}

/** A generated sheet's line, from its title and its note. */
export function lineOf(title: string, note: string): string {
  return title.length < SHORT_TITLE ? `${title}. ${firstSentence(note)}` : `${title}.`;
}

function entryOf({ name, grid }: Source, tables: readonly TableDefinition[]): SheetEntry {
  if (wasGenerated(grid) && name.startsWith(LISTS_SHEET))
    return { name, group: "Datos", line: "Las opciones de las listas desplegables." };
  if (wasGenerated(grid))
    return {
      name,
      group: "Otras hojas",
      line: lineOf(textOf(cellAt(grid, 0, 0)), noteIn(grid)),
    };
  const table = [...tables, PARAMETERS, ...TABLES].find((one) => isNamed(one, name));
  if (!table)
    return { name, group: "Otras hojas", line: "Hoja propia: no es una tabla de Liquida." };
  return { name, group: "Datos", line: firstSentence(table.description) };
}

/** `known`, and then every other sheet. Two procedures may give a table one name, so `tables` go first. */
export function contentsOf(
  sheets: readonly Candidate[],
  known: readonly SheetEntry[],
  tables: readonly TableDefinition[],
): SheetEntry[] {
  const others = sheets.filter(({ head }) => !known.some(({ name }) => name === head.name));
  return [...known, ...others.map(({ head }) => entryOf(head, tables))];
}

/** The index's list, brought up to the sheets that the workbook has now. */
export async function currentContents(workbook: Workbook, task: Task): Promise<SheetEntry[]> {
  const sheets = await sheetsOf(workbook, task);
  const listed = entriesIn((await ownSheet(INDEX_SHEET, sheets)).grid).filter(({ name }) =>
    sheets.some(({ head }) => head.name === name),
  );
  return contentsOf(
    sheets,
    listed,
    statedProcedure(await peekParameters(sheets, task))?.tables ?? [],
  );
}
