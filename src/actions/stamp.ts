import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { COMMON_FIRST_TABLES } from "../tables/first-layout";
import { PARAMETERS } from "../tables/parameters";
import type { Field, Table } from "../tables/table";
import type { Task } from "../core/task";
import { STAMP_LABELS, type Stamp } from "../sheets/book/control-sheet";
import type { Dialect } from "../sheets/book/formula";
import type { ReadCase } from "./read-case";

export const DIALECT_NAMES: Readonly<Record<Dialect, string>> = {
  excel: "Fórmulas de Excel",
  liq: "Funciones LIQ",
};

/** A new SHA-256, which a host may have a faster one of. */
export interface Hash {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

const ROWS_PER_STEP = 5000;

/** Those of layout 1 in its order, then the later ones by name. */
function inOrder<T>(
  items: readonly (readonly [string, T])[],
  first: readonly string[],
): typeof items {
  const rank = (name: string): number =>
    first.includes(name) ? first.indexOf(name) : first.length;
  return items.toSorted(([a], [b]) => rank(a) - rank(b) || (a < b ? -1 : 1));
}

function statedParameters({ procedure, parameters }: ReadCase): unknown {
  const first = procedure.history?.first?.parameters ?? [];
  const stated = Object.entries(procedure.parameters).flatMap(([key, { header, aliases = [] }]) => {
    const name = [header, ...aliases].find((one) => first.includes(one)) ?? key;
    return parameters.values[key] === null ? [] : [[name, parameters.values[key]] as const];
  });
  return inOrder(stated, first);
}

/** The columns that came after layout 1 count only if they hold something. */
function laterColumns({ definition, rows }: Table, first: readonly string[]): string[] {
  return Object.keys(definition.fields)
    .filter((key) => !first.includes(key) && rows.some((row) => (row[key] ?? null) !== null))
    .sort();
}

/**
 * SHA-256 of the values as read, so the same data gives the same print from a CSV or a workbook,
 * and in every release: a parameter, column or table that a case leaves blank is no part of it.
 */
export async function fingerprint(
  read: ReadCase,
  task: Task,
  hash: Hash = sha256.create(),
): Promise<string> {
  const { procedure, data } = read;
  const add = (value: unknown): unknown => hash.update(utf8ToBytes(JSON.stringify(value)));
  add([procedure.id, statedParameters(read)]);
  const released = { ...procedure.history?.first?.tables, ...COMMON_FIRST_TABLES };
  const tables = data.tables
    .filter(({ definition }) => definition !== PARAMETERS)
    .map((table) => [table.definition.name, table] as const);
  for (const [name, table] of inOrder(tables, Object.keys(released))) {
    const first = released[name]?.split(" ") ?? [];
    const later = laterColumns(table, first);
    if (later.length > 0) add(later);
    const [keys, { rows }] = [[...first, ...later], table];
    for (let start = 0; start < rows.length; start += ROWS_PER_STEP) {
      await task.step("Calculando la huella de los datos", start / rows.length);
      add([
        name,
        rows.slice(start, start + ROWS_PER_STEP).map((row) => keys.map((key) => row[key])),
      ]);
    }
  }
  return bytesToHex(hash.digest());
}

function blankText(reading: string | number | undefined): string {
  return reading === undefined ? "(vacío)" : `(vacío: ${reading})`;
}

/** The option that Control says a blank parameter stood for. */
export function readingIn(fact: unknown, { type }: Field): string | number | undefined {
  return type.options?.find((option) => blankText(option) === fact);
}

export async function stampOf(
  read: ReadCase,
  dialect: Dialect,
  task: Task,
  hash?: Hash,
): Promise<Stamp> {
  const parameters = Object.entries(read.procedure.parameters).map(
    ([key, { header, byDefault }]) =>
      [
        header,
        (read.parameters.values[key] as string | number | null) ?? blankText(byDefault),
      ] as const,
  );
  return [
    [STAMP_LABELS.dialect, DIALECT_NAMES[dialect]],
    [STAMP_LABELS.fingerprint, await fingerprint(read, task, hash)],
    ["Procedimiento", read.procedure.id],
    ...parameters,
  ];
}
