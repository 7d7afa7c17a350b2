import { groupBy, keyOf } from "../core/grouping";
import { eachInSteps } from "../core/pausable";
import type { Task } from "../core/task";
import { PROCEDURES, TABLES, TOLERANCE_FIELDS } from "../procedures/catalog";
import { placeKey } from "../sheets/address";
import type { Change } from "../sheets/cell-change";
import { cellFor, type Contents } from "../sheets/template";
import type { DateSystem } from "../tables/cells";
import {
  isKnown,
  isOffered,
  type CellRemedy,
  type Remedy,
  type RowsRemedy,
} from "../tables/remedy";
import type { Field, TableDefinition } from "../tables/table";
import type { Plan } from "./apply-edits";
import { applicable } from "./changes";
import { readTyped } from "./typed-value";
import type { Workbook } from "./workbook";

/** Procedures may each have a table of one name, so the fields tell which it is. */
function tableOf(name: string, keys: readonly string[]): TableDefinition {
  const named = TABLES.filter((table) => table.name === name);
  const table = named.find(({ fields }) => keys.every((key) => key in fields)) ?? named[0];
  if (!table) throw new Error(`A remedy names the unknown table ${name}`);
  return table;
}

/** The cell of a parameter's value is read as that parameter. */
function fieldOf({ table, field: key, header }: CellRemedy): Field {
  const field = tableOf(table, [key]).fields[key];
  if (!field) throw new Error(`A remedy names the unknown field ${key} of ${table}`);
  if (field.type.kind !== "any") return field;
  const parameters = [...PROCEDURES.map((one) => one.parameters), TOLERANCE_FIELDS];
  const all = parameters.flatMap((fields) => Object.values<Field>(fields));
  return all.find((parameter) => parameter.header === header) ?? field;
}

/** The same value in each of the cells. It is read as a cell would be, so that no new fault goes in. */
export function withTyped(remedies: readonly CellRemedy[], typed: string): CellRemedy[] {
  const [first] = remedies;
  if (!first) return [];
  const field = { ...fieldOf(first), required: true };
  const value = first.options?.find((option) => String(option) === typed) ?? valueOf(field, typed);
  return remedies.map((remedy) => ({ ...remedy, value }));
}

function valueOf(field: Field, typed: string): string | number {
  const value = readTyped(field, typed);
  return typeof value === "number" ? value : String(value);
}

function changeOf(remedy: CellRemedy, field: Field, dateSystem: DateSystem): Change {
  const { sheet, line, column, header, before, value, rowWas } = remedy;
  const { kind, numberFormat } = field.type;
  return {
    sheet,
    row: line - 1,
    column,
    header,
    before,
    after: cellFor(field, value, dateSystem),
    numberFormat: kind === "any" ? undefined : numberFormat,
    rowWas,
  };
}

/** Two findings may ask for the same row. */
function additionsOf(remedies: readonly RowsRemedy[]): Contents[] {
  return [...groupBy(remedies, ({ table }) => table)].flatMap(([name, own]) => {
    const asked = own.flatMap(({ rows }) => rows);
    const definition = tableOf(name, Object.keys(asked[0] ?? {}));
    const keys = definition.key ?? Object.keys(definition.fields);
    const alike = groupBy(asked, (row) => keyOf(...keys.map((key) => row[key])));
    const rows = [...alike.values()].map(([row]) => row);
    return rows.length > 0 ? [{ definition, rows }] : [];
  });
}

/** What the remedies that know their values would do to the workbook as it is now. Nothing is changed. */
export async function planRemedies(
  workbook: Workbook,
  remedies: readonly Remedy[],
  task: Task,
): Promise<Plan> {
  const dateSystem = await workbook.dateSystem();
  const [fields, changes] = [new Map<string, Field>(), new Map<unknown, Change>()];
  await eachInSteps(remedies, task, "Preparando las correcciones", (remedy) => {
    if (remedy.kind !== "cell" || !isKnown(remedy) || !isOffered(remedy)) return;
    const key = keyOf(remedy.table, remedy.header);
    const field = fields.get(key) ?? fieldOf(remedy);
    fields.set(key, field);
    const change = changeOf(remedy, field, dateSystem);
    // Findings come gravest first, and so does the claim on a cell.
    if (!changes.has(placeKey(change))) changes.set(placeKey(change), change);
  });
  return {
    changes: await applicable(workbook, [...changes.values()], task),
    additions: additionsOf(remedies.filter((remedy) => remedy.kind === "rows")),
  };
}
