import { decimal } from "../../../core/decimal";
import { keyOf } from "../../../core/grouping";
import type { Task } from "../../../core/task";
import { countText, listText } from "../../../core/wording";
import { Book } from "../../../sheets/book/book";
import type { Results } from "../../../sheets/results";
import { exactText } from "../../../sheets/review/figures";
import { resultChanges, type ResultChange } from "../../../sheets/review/result-changes";
import { resultLabel } from "../../../sheets/review/result-labels";
import { Findings, type Finding } from "../../../tables/findings";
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

/** What the results would be with these parameters blank, as today's defaults read them. */
async function effectOfBlanks(
  then: Calculation,
  keys: readonly string[],
  task: Task,
): Promise<{ changes: ResultChange[]; obstacle?: Finding }> {
  const values = {
    ...then.parameters.values,
    ...Object.fromEntries(keys.map((key) => [key, null])),
  };
  const today = await variant({ ...then, parameters: { ...then.parameters, values } }, task);
  const [obstacle] = today.errors;
  const changes =
    today.outcome && !obstacle ? resultChanges(then.outcome.results, today.outcome.results) : [];
  return { changes, obstacle };
}

const kindOf = ({ table, column }: ResultChange): string => keyOf(table, column);

/** Tells of each corrected reading that moves a result, and gives the figures that it moves. */
export async function reportReadings(
  then: Calculation,
  readings: Readings,
  control: string,
  findings: Findings,
  task: Task,
): Promise<Results[string]> {
  const rows: Results[string][number][] = [];
  const keys = Object.keys(readings);
  if (keys.length === 0) return rows;
  const together = await effectOfBlanks(then, keys, task);
  for (const [key, reading] of Object.entries(readings)) {
    // Alone, a reading shows which figures it moves; today's values come from all of them at once.
    const alone = keys.length > 1 ? await effectOfBlanks(then, [key], task) : together;
    const moved = new Set(alone.changes.map(kindOf));
    const changes = together.changes.filter((change) => moved.has(kindOf(change)));
    const obstacle = together.obstacle && (alone.obstacle ?? (moved.size > 0 && together.obstacle));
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
