import { groupBy, keyOf } from "../../core/grouping";
import type { Task } from "../../core/task";
import { listing, type Report, type ReportRow } from "../../sheets/review/report";
import { changeRow, resultChanges, type ResultChange } from "../../sheets/review/result-changes";
import { resultLabel } from "../../sheets/review/result-labels";
import type { Field, Located } from "../../tables/table";
import { yesOrNo } from "../../tables/types/text";
import { variant, type Subject } from "./subject";

interface Reading {
  /** "Repartir el saldo según el CMA: Sí". */
  readonly option: string;
  readonly changes: readonly ResultChange[];
  /** Why the case cannot be liquidated that way. */
  readonly obstacle?: string;
}

function alternativesOf(
  key: string,
  field: Field,
  { procedure, parameters, data }: Subject,
): (string | number | null)[] {
  const current = parameters.values[key];
  if (field.type === yesOrNo) return ["Sí", "No"].filter((answer) => answer !== current);
  const candidates = procedure.statedFigures?.[key];
  if (!candidates) return [];
  return current === null ? candidates({ parameters, data }) : [null];
}

async function readingOf(
  subject: Subject,
  key: string,
  field: Field,
  value: string | number | null,
  task: Task,
): Promise<Reading> {
  const { values, rows } = subject.parameters;
  // A figure enters the calculation through its row; any row will do for one that is never written.
  const row: Located | undefined = rows[key] ?? Object.values(rows).find(Boolean);
  const { outcome, errors } = await variant(
    {
      ...subject,
      parameters: {
        ...subject.parameters,
        values: { ...values, [key]: value },
        rows: { ...rows, [key]: row },
      },
    },
    task,
  );
  const option = `${field.header}: ${value ?? "vacío"}`;
  if (!outcome || errors.length > 0) return { option, changes: [], obstacle: errors[0]?.message };
  return { option, changes: resultChanges(subject.outcome.results, outcome.results) };
}

function isTelling({ changes, obstacle }: Reading): boolean {
  return changes.length > 0 || Boolean(obstacle);
}

/** The case liquidated again with each option changed, one at a time. */
export async function readingsOf(subject: Subject, task: Task): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const [key, field] of Object.entries(subject.procedure.parameters)) {
    const tried: Reading[] = [];
    for (const value of alternativesOf(key, field, subject))
      tried.push(await readingOf(subject, key, field, value, task));
    // Of the two answers to a blank option, the one that changes nothing is the one in force.
    const telling = tried.filter(isTelling);
    const [first] = tried;
    if (telling.length > 0) readings.push(...telling);
    else if (first) readings.push(tried.length > 1 ? { ...first, option: field.header } : first);
  }
  return readings;
}

function summaryRows({ option, changes, obstacle }: Reading): ReportRow[] {
  if (changes.length === 0)
    return [[option, obstacle ? "No se puede calcular" : "No cambia el resultado"]];
  return [...groupBy(changes, ({ table, column }) => keyOf(table, column)).values()].map((own) => {
    const largest = own.reduce((most, change) =>
      Math.abs(change.gap) > Math.abs(most.gap) ? change : most,
    );
    return [option, resultLabel(largest.column), own.length, largest.gap, largest.row];
  });
}

export function readingsReport({ outcome }: Subject, readings: readonly Reading[]): Report {
  const details = readings.filter(isTelling);
  return {
    title: "Lecturas de la norma",
    note: `${outcome.title}. Cuánto cambia el resultado con cada opción, una a la vez. Estas cifras son valores y no se recalculan.`,
    sections: [
      listing(
        "Resumen",
        ["Opción", "Cifra", "Filas que cambian", "Mayor cambio", "Dónde"],
        readings.flatMap(summaryRows),
        "Este procedimiento no tiene opciones.",
      ),
      ...details.map(({ option, changes, obstacle = "" }) =>
        listing(
          option,
          ["Fila", "Cifra", "Actual", "Con la opción", "Diferencia"],
          changes.map(changeRow),
          obstacle,
        ),
      ),
    ],
  };
}
