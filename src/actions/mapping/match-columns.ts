import { textOf, type CellValue } from "../../tables/cells";
import { Problem } from "../../tables/findings";
import type { Field, TableDefinition } from "../../tables/table";
import { isNumeric, type Foreign, type ForeignColumn } from "./foreign";
import { fieldsOf } from "./profile";
import { remembering } from "./remembering";
import { conversionIn, conversionOf, quantityIn } from "./units";
import { isFigure, isMoment, isMonth, obviousValue, problemWith, readerOf } from "./values";
import { timeText } from "./wide";
import { conceptsOf, nameKey, spellingsOf, valueKey, wordsOf } from "./words";

// Which of their columns is which of ours. A name counts only if the values bear it out; values
// alone count only where they could be nothing else; and two that are as likely are both left out.

export interface Match {
  readonly column: ForeignColumn;
  /** The year of a month, or the time of a day. */
  readonly second?: ForeignColumn;
}

const [BY_VALUES, BY_SYNONYM, BY_NAME, BY_HEADER] = [1, 2, 3, 4];
const MOST = 0.8;
const FEW_VALUES = 8;

export function shareOf({ sample }: ForeignColumn, test: (cell: CellValue) => boolean): number {
  return sample.filter(remembering(test)).length / Math.max(1, sample.length);
}

function fitOf(field: Field, column: ForeignColumn, { source }: Foreign): number {
  // Its unit may be another, so its range says nothing yet.
  if (quantityIn(field)) return shareOf(column, isNumeric);
  const read = readerOf(field, column.sample, source.dateSystem);
  return shareOf(
    column,
    (cell) => !(read(cell) instanceof Problem) || obviousValue(field, cell) !== undefined,
  );
}

function followsPattern(field: Field, column: ForeignColumn): boolean | undefined {
  const pattern = conceptsOf(field).find((concept) => concept.pattern)?.pattern;
  return pattern && shareOf(column, (cell) => pattern.test(textOf(cell))) >= MOST;
}

function nameScore(
  field: Field,
  { label, caption }: ForeignColumn,
  fields: readonly Field[],
): number {
  if (valueKey(label) === valueKey(field.header)) return BY_HEADER;
  const key = nameKey(label);
  if (key === "") {
    // A bare "MWh" or "kV" names the one column of ours that measures that.
    const takes = (one: Field): boolean =>
      !["", "money"].includes(quantityIn(one)) && typeof conversionOf(caption, one) === "number";
    return takes(field) && fields.filter(takes).length === 1 ? BY_SYNONYM : 0;
  }
  if (spellingsOf(field).some((name) => nameKey(name) === key)) return BY_NAME;
  return conceptsOf(field).some(({ theirs }) => theirs.some((name) => nameKey(name) === key))
    ? BY_SYNONYM
    : 0;
}

/** Lone letters, yes and no, dates and figures could be anything. */
function isTelling(field: Field, column: ForeignColumn): boolean {
  if (!isMonth(field) && field.type.kind !== "choice")
    return followsPattern(field, column) ?? false;
  const texts = column.sample.map(textOf);
  if (isMonth(field))
    return (
      texts.every((text) => /^(\d{6}|\p{L}+\W*\d+|\d+\W\d+)$/u.test(text)) &&
      !/pago|venc|emisi|anterior|alta|inicio/.test(valueKey(column.label))
    );
  const options = field.type.options ?? [];
  const [distinct, read] = [[...new Set(texts)], readerOf(field)];
  if (options.includes("No") || distinct.length > 2 * FEW_VALUES) return false;
  if (distinct.every((text) => text.length === 1)) return distinct.length === options.length;
  return distinct.some(
    (text) =>
      !/^otros?$/i.test(text) && (!(read(text) instanceof Problem) || obviousValue(field, text)),
  );
}

function scoreOf(
  field: Field,
  column: ForeignColumn,
  foreign: Foreign,
  fields: readonly Field[],
): number {
  const name = nameScore(field, column, fields);
  if (column.sample.length === 0) return name >= BY_NAME ? name : 0;
  if (name === 0)
    return isTelling(field, column) && fitOf(field, column, foreign) >= MOST ? BY_VALUES : 0;
  if (conversionIn(column.caption, foreign.notes, field) === "other") return 0;
  if (name === BY_HEADER) return name;
  const pattern = followsPattern(field, column);
  // Their customers' own numbers, or short names, fit a code as well as Osinergmin's do.
  if (
    name === BY_SYNONYM &&
    pattern === false &&
    !field.required &&
    !wordsOf(column.label).includes("codigo")
  )
    return 0;
  const fit = fitOf(field, column, foreign);
  if (fit >= (field.type.kind === "choice" ? 0.5 : MOST)) return name + (pattern ? 0.5 : 0);
  // The user is then asked what each value is.
  const isCoded = field.type.kind === "choice" && new Set(column.sample).size <= FEW_VALUES;
  return isCoded && (name === BY_NAME || fit > 0) ? BY_VALUES / 2 : 0;
}

function only<T>(items: readonly T[]): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

export function yearColumn({ columns }: Foreign): ForeignColumn | undefined {
  const isYear = (cell: CellValue): boolean => /^(19|20)\d\d$/.test(textOf(cell));
  return only(
    columns.filter(
      (column) =>
        /^(ano|ejercicio)$/.test(nameKey(column.label)) && shareOf(column, isYear) >= MOST,
    ),
  );
}

/** A month beside its year, or a day beside its time. */
function inTwoColumns(
  field: Field,
  foreign: Foreign,
  day: ForeignColumn | undefined,
): Match | undefined {
  const { columns } = foreign;
  const isTime = (column: ForeignColumn): boolean =>
    shareOf(column, (cell) => timeText(cell) !== undefined) >= MOST &&
    (wordsOf(column.label).includes("hora") ||
      column.sample.some((cell) => typeof cell === "string"));
  const namesMonths = (column: ForeignColumn): boolean =>
    nameScore(field, column, [field]) > 0 &&
    shareOf(column, (cell) => !problemWith(field, `${textOf(cell)} 2000`)) >= MOST &&
    shareOf(column, (cell) => !problemWith(field, cell)) < MOST;
  const [column, second] = isMoment(field)
    ? [day, only(columns.filter(isTime))]
    : [only(columns.filter(namesMonths)), yearColumn(foreign)];
  return column && second && { column, second };
}

export function matchColumns(foreign: Foreign, table: TableDefinition): Map<Field, Match> {
  const fields = fieldsOf(table);
  const pairs = fields
    .flatMap((field) =>
      foreign.columns.map((column) => ({
        field,
        column,
        score: scoreOf(field, column, foreign, fields),
      })),
    )
    .filter(({ score }) => score > 0);
  const matches = new Map<Field, Match>();
  const isClaimed = ({ field, column, score }: (typeof pairs)[number], orTied: boolean): boolean =>
    pairs.some(
      (other) =>
        other.column === column &&
        other.field !== field &&
        (other.score > score || (orTied && other.score === score)),
    );
  for (const field of fields) {
    const own = pairs.filter((pair) => pair.field === field && !isClaimed(pair, false));
    const top = Math.max(...own.map(({ score }) => score));
    // Between two figures, a better name is too little to go by.
    const best = only(
      own.filter(({ score }) => score === top || (isFigure(field) && top < BY_HEADER)),
    );
    const column = best && !isClaimed(best, true) ? best.column : undefined;
    const split = field.type.kind === "period" ? inTwoColumns(field, foreign, column) : undefined;
    if (split && (isMoment(field) || top < BY_SYNONYM)) matches.set(field, split);
    else if (column) matches.set(field, { column });
  }
  return matches;
}
