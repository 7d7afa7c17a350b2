import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import { PARAMETERS } from "../formats/parameters";
import type { Task } from "../formats/task";
import { STAMP_LABELS, type Stamp } from "../sheets/book/control-sheet";
import type { Dialect } from "../sheets/book/formula";
import type { ReadCase } from "./read-case";

export const DIALECT_NAMES: Readonly<Record<Dialect, string>> = {
  excel: "Fórmulas de Excel",
  liq: "Funciones LIQ",
};

const ROWS_PER_STEP = 5000;

/** SHA-256 of the values as read, so the same data gives the same print from a CSV or a workbook. */
export async function fingerprint(
  { procedure, parameters, data }: ReadCase,
  task: Task,
): Promise<string> {
  const hash = sha256.create();
  const add = (value: unknown): unknown => hash.update(utf8ToBytes(JSON.stringify(value)));
  const stated = Object.entries(procedure.parameters).map(([key, { header }]) => [
    header,
    parameters.values[key],
  ]);
  add([procedure.id, stated.filter(([, value]) => value !== null)]);
  for (const { definition, rows } of data.tables.filter(
    (table) => table.definition !== PARAMETERS,
  )) {
    const keys = Object.keys(definition.fields);
    for (let start = 0; start < rows.length; start += ROWS_PER_STEP) {
      await task.step("Calculando la huella de los datos", start / rows.length);
      add([
        definition.name,
        rows.slice(start, start + ROWS_PER_STEP).map((row) => keys.map((key) => row[key])),
      ]);
    }
  }
  return bytesToHex(hash.digest());
}

export async function stampOf(read: ReadCase, dialect: Dialect, task: Task): Promise<Stamp> {
  const parameters = Object.entries(read.procedure.parameters).map(
    ([key, { header }]) =>
      [header, (read.parameters.values[key] as string | number | null) ?? "(vacío)"] as const,
  );
  return [
    [STAMP_LABELS.dialect, DIALECT_NAMES[dialect]],
    [STAMP_LABELS.fingerprint, await fingerprint(read, task)],
    ["Procedimiento", read.procedure.id],
    ...parameters,
  ];
}
