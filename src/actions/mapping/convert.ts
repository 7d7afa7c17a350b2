import { decimal, significant, sumOf, toNumber } from "../../core/decimal";
import { each, type Steps } from "../../core/pausable";
import { FINDING_KINDS } from "../../procedures/catalog";
import { isBlank, isCellError, textOf, type CellValue } from "../../tables/cells";
import { findingOf, Problem, type Findings } from "../../tables/findings";
import { cellReader } from "../../tables/read/row-reader";
import { NOTATIONS, type Column, type Notation } from "../../tables/table";
import { number } from "../../tables/types/number";
import { quarterOf, stampOf } from "../../tables/types/quarter-hour";
import type { MappedRow } from "./add-up";
import type { Feed, Plan } from "./plan";
import { followsMoment } from "./profile";
import { remembering } from "./remembering";
import { isAdditive } from "./units";
import { isMoment, readerOf, translator } from "./values";

// Turns their cells into ours, in place and a column at a time.

export function notationOf({ profile, foreign }: Plan): Notation | undefined {
  return foreign.source.notation ?? (profile.decimal && NOTATIONS[profile.decimal]);
}

/** Figures are only read here if they are to be multiplied or added; the rest is the reader's. */
function figureConverter(
  plan: Plan,
  { field, columns, addend }: Feed,
  cells: Column,
  findings: Findings,
): (cell: CellValue, line: number) => CellValue {
  const factor = plan.profile.factores[field.header] ?? 1;
  if (
    columns.length === 0 ||
    (factor === 1 && !addend && !(plan.profile.sumar && isAdditive(field)))
  )
    return (cell) => cell;
  const { name, dateSystem } = plan.foreign.source;
  const read = cellReader(
    { ...field, type: number() },
    {
      header: field.header,
      cells,
      dateSystem,
      tableUsesComma: () => false,
      notation: notationOf(plan),
    },
  );
  return (cell, line) => {
    if (isBlank(cell) || isCellError(cell)) return cell;
    const value = read(cell);
    if (value === null) return null;
    if (!(value instanceof Problem))
      return factor === 1 ? value : significant(toNumber(decimal(value).times(factor)));
    const { code } = findingOf(value.code, { sheet: name }, "");
    if (FINDING_KINDS.get(code)?.spoilsFile)
      findings.add(value.code, { sheet: name, line, header: field.header }, value.message);
    // Whoever mends it must see that it was not converted.
    return factor === 1 ? cell : `${textOf(cell)} × ${factor}`;
  };
}

/** A blank adds nothing, and a bad figure spoils the sum where the user can see it. */
function plus(first: CellValue, second: CellValue): CellValue {
  if (typeof first === "number" && typeof second === "number")
    return toNumber(sumOf([first, second]));
  if (isBlank(second) || isCellError(first)) return first;
  return isBlank(first) || isCellError(second) ? second : `${textOf(first)} más ${textOf(second)}`;
}

function* convertMoments(plan: Plan, rows: readonly MappedRow[]): Steps {
  const { feeds, profile, foreign } = plan;
  const at = feeds.findIndex(({ field }) => isMoment(field));
  const month = feeds.findIndex(({ field }) => followsMoment(field, profile));
  const field = feeds[at]?.field;
  if (!field) return;
  const read = readerOf(field, [], foreign.source.dateSystem);
  const stamps = remembering((cell) => {
    const stamp = read(cell);
    if (typeof stamp !== "number") return undefined;
    const end = quarterOf(stamp) + (profile.inicio ? 1 : 0);
    // The midnight that ends a month is still that month's.
    return { end: stampOf(end), period: Math.floor(stampOf(end - 1) / 1e6) };
  });
  yield* each(rows, ({ cells }) => {
    const moment = stamps(cells[at] ?? null);
    if (moment) cells[at] = moment.end;
    if (month >= 0) cells[month] = moment?.period ?? null;
  });
}

export function* convert(plan: Plan, rows: readonly MappedRow[], findings: Findings): Steps {
  const { profile, foreign, feeds } = plan;
  for (const [at, feed] of feeds.entries()) {
    const { field, columns, addend } = feed;
    if (columns.length === 0 && field.header !== profile.ancho?.encabezados) continue;
    const translate = translator(field, profile.valores[field.header], foreign.source.dateSystem);
    const figures = (
      cellOf: (row?: MappedRow) => CellValue | undefined,
    ): ReturnType<typeof figureConverter> =>
      figureConverter(
        plan,
        feed,
        { length: rows.length, at: (index) => cellOf(rows[index]) },
        findings,
      );
    const addendOf = (row?: MappedRow): CellValue => row?.given?.[addend?.index ?? -1] ?? null;
    const [figure, other] = [figures((row) => row?.cells[at]), figures(addendOf)];
    // Apart from the rows, so that the column's notation is judged on all of its cells as they came.
    const converted: CellValue[] = [];
    yield* each(rows, (row) => {
      const cell = row.cells[at] ?? null;
      const ours = translate(cell);
      const own = ours === undefined ? figure(cell, row.line) : ours;
      converted.push(addend ? plus(own, other(addendOf(row), row.line)) : own);
    });
    yield* each(rows, ({ cells }, index) => (cells[at] = converted[index] ?? null));
  }
  yield* convertMoments(plan, rows);
}
