import type { Task } from "../core/task";
import { countText, listText } from "../core/wording";
import { OFFICIAL_FORMATS, TABLES } from "../procedures/catalog";
import { wasGenerated } from "../sheets/ownership";
import { CODE_LISTS } from "../tables/code-lists";
import type { Findings } from "../tables/findings";
import { readTable } from "../tables/read/read-table";
import { bearsName, recognise, resembles } from "../tables/read/recognise";
import type { Fields, Source, Table, TableDefinition } from "../tables/table";
import type { Candidate } from "./sources";

// Which sheet or file holds which table.

export interface Sorted extends Candidate {
  /** Empty when it holds none, and more than one when that cannot be told. */
  readonly tables: readonly TableDefinition[];
}

function inputsAmong(candidates: readonly Candidate[]): Candidate[] {
  return candidates.filter(({ head }) => !wasGenerated(head.grid));
}

export function named(definition: TableDefinition, candidates: readonly Candidate[]): Candidate[] {
  return inputsAmong(candidates).filter(({ head }) => bearsName(definition, head));
}

/** The first sheet or file that bears the table's name, whole. */
export async function loadNamed(
  definition: TableDefinition,
  candidates: readonly Candidate[],
): Promise<Source | undefined> {
  return named(definition, candidates)[0]?.load();
}

export function sort(
  candidates: readonly Candidate[],
  tables: readonly TableDefinition[],
): Sorted[] {
  return inputsAmong(candidates).map((candidate) => ({
    ...candidate,
    tables: recognise(candidate.head, tables, OFFICIAL_FORMATS),
  }));
}

export function holding(definition: TableDefinition, sorted: readonly Sorted[]): Sorted[] {
  return sorted.filter(({ tables }) => tables.length === 1 && tables[0] === definition);
}

export function unclearText({ tables }: Sorted): string {
  if (tables.length === 0)
    return "No se reconoce qué tabla es, ni por su nombre, ni por sus encabezados, ni por sus datos. Póngale los encabezados de su plantilla o indique el formato.";
  return `Puede ser ${listText(
    tables.map((table) => table.name),
    "o",
  )}. Póngale ese nombre o indique el formato.`;
}

/** What was not read although it may hold rows: any such file, and a sheet like one of `formats`. */
export function leftOut(sorted: readonly Sorted[], formats: readonly TableDefinition[]): Sorted[] {
  const isWholeFile = ({ head }: Sorted): boolean =>
    head.file !== undefined && !head.file.hasOtherTabs;
  const mayHoldRows = (one: Sorted): boolean =>
    isWholeFile(one) ||
    formats.some((format) => OFFICIAL_FORMATS.includes(format) && resembles(format, one.head));
  return sorted.filter(
    (one) => one.tables.length > 1 || (one.tables.length === 0 && mayHoldRows(one)),
  );
}

/** One table out of all the given sheets or files; undefined if there are none. */
export async function readJoined<F extends Fields>(
  definition: TableDefinition<F>,
  parts: readonly Candidate[],
  findings: Findings,
  task: Task,
): Promise<Table<F> | undefined> {
  const known = parts.length === 1 ? parts[0]?.table : undefined;
  if (known?.definition === definition) return known as Table<F>;
  const sources: Source[] = [];
  for (const part of parts) sources.push(await part.load());
  const [first] = sources;
  if (first && sources.length > 1) {
    const names =
      sources.length > 8
        ? countText(sources.length, "archivo u hoja", "archivos u hojas")
        : listText(sources.map(({ name }) => name));
    findings.add(
      "ARCHIVOS_UNIDOS",
      { sheet: first.name },
      `${definition.name} reúne las filas de ${names}.`,
    );
  }
  return first && readTable(definition, sources, findings, task);
}

export async function readSorted(
  sorted: readonly Sorted[],
  findings: Findings,
  task: Task,
): Promise<Table[]> {
  const tables: Table[] = [];
  for (const definition of TABLES) {
    const table = await readJoined(definition, holding(definition, sorted), findings, task);
    if (table) tables.push(table);
  }
  return tables;
}

/** With a format stated, whatever could be it is taken for it, and only the code lists go along. */
export function sortAs(candidates: readonly Candidate[], format?: TableDefinition): Sorted[] {
  const sorted = sort(candidates, TABLES);
  if (!format) return sorted;
  const lone = inputsAmong(candidates).length === 1;
  return sorted.flatMap((one) => {
    if (
      lone ||
      one.tables.includes(format) ||
      (one.tables.length === 0 && one.head.file && !one.head.file.hasOtherTabs)
    )
      return [{ ...one, tables: [format] }];
    return one.tables.length === 0 || CODE_LISTS.some((list) => one.tables.includes(list))
      ? [one]
      : [];
  });
}
