import { decimal } from "../../../core/decimal";
import type { Task } from "../../../core/task";
import { countText, listText } from "../../../core/wording";
import { Book } from "../../../sheets/book/book";
import type { Results } from "../../../sheets/results";
import { exactText } from "../../../sheets/review/figures";
import { resultChanges, type ResultChange } from "../../../sheets/review/result-changes";
import { resultLabel } from "../../../sheets/review/result-labels";
import { Findings } from "../../../tables/findings";
import type { Calculation } from "../../calculate";
import type { ReadCase } from "../../read-case";
import { sheetNamer, type Candidate } from "../../sources";
import { DataErrors, variant } from "../subject";
import type { Recorded } from "./record";

/** By parameter's key: what the workbook's release took a blank for, where today's differs. */
type Readings = Readonly<Record<string, string | number>>;

const MOST_LISTED = 3;

export function formerReadings({ procedure, parameters }: ReadCase, recorded: Recorded): Readings {
  const former = Object.entries(procedure.parameters).flatMap(([key, field]) => {
    const reading = parameters.values[key] === null ? recorded.readingOf(field) : undefined;
    return reading === undefined || reading === field.byDefault ? [] : [[key, reading] as const];
  });
  return Object.fromEntries(former);
}

function under(read: ReadCase, readings: Readings): ReadCase {
  const values = { ...read.parameters.values, ...readings };
  return { ...read, parameters: { ...read.parameters, values } };
}

/** The liquidation as the workbook's release read the norm. */
export async function calculateUnder(
  read: ReadCase,
  readings: Readings,
  sheets: readonly Candidate[],
  task: Task,
): Promise<Calculation> {
  const [book, findings] = [new Book(sheetNamer(sheets)), new Findings()];
  const then = under(read, readings);
  const outcome = await read.procedure.calculate({ ...then, book, findings, task });
  if (!outcome || findings.hasErrors) throw new DataErrors("El libro", findings.list());
  return { ...then, book, outcome };
}

function changesText(changes: readonly ResultChange[]): string {
  const text = (value: number | null): string =>
    value === null ? "nada" : exactText(decimal(value));
  const listed = changes
    .slice(0, MOST_LISTED)
    .map(
      ({ table, row, column, before, after }) =>
        `${resultLabel(column)} (${row || resultLabel(table)}) de ${text(before)} a ${text(after)}`,
    );
  const lead = changes.length > listed.length ? ", entre ellas" : ":";
  return `Hoy ${changes.length > 1 ? "cambiarían" : "cambiaría"} ${countText(changes.length, "cifra")}${lead} ${listText(listed)}.`;
}

/** Tells of each corrected reading that moves a result, and gives the figures that it moves. */
export async function reportReadings(
  then: Calculation,
  readings: Readings,
  control: string,
  findings: Findings,
  task: Task,
): Promise<Results[string]> {
  const rows: Results[string][number][] = [];
  for (const [key, reading] of Object.entries(readings)) {
    const values = { ...then.parameters.values, [key]: null };
    const today = await variant({ ...then, parameters: { ...then.parameters, values } }, task);
    const [obstacle] = today.errors;
    const changes =
      today.outcome && !obstacle ? resultChanges(then.outcome.results, today.outcome.results) : [];
    if (changes.length === 0 && !obstacle) continue;
    const { header = key, byDefault } = then.procedure.parameters[key] ?? {};
    const effect = obstacle
      ? `Hoy no se podría liquidar: ${obstacle.message}`
      : changesText(changes);
    findings.add(
      "LECTURA_CORREGIDA",
      { sheet: control },
      `El libro se liquidó con «${header}: ${reading}», una lectura que Liquida ya corrigió${byDefault === undefined ? "" : ` a «${byDefault}»`}. No es una alteración. ${effect} Vuelva a liquidar para adoptarla, o indique «${reading}» en ese parámetro para conservar las cifras.`,
    );
    for (const { table, row, column, before, after, gap } of changes) {
      const figures = { en_el_libro: before ?? 0, hoy: after ?? 0, diferencia: gap };
      rows.push({ parametro: header, tabla: table, fila: row, cifra: column, ...figures });
    }
  }
  return rows;
}
