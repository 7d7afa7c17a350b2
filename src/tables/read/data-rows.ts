import { withoutAccents } from "../../core/plain-text";
import { quoted } from "../../core/wording";
import { isBlank, textOf, filledCells, type CellValue } from "../cells";
import type { Findings } from "../findings";
import { locate } from "../location";
import { cellAt, rowAt, rowMatcher, widthAt } from "../rows";
import type { Layout, Located } from "../table";
import { checkUnit, filledWidth } from "./layout";
import { headerKey } from "./names";
import { TextGrid } from "./text-grid";

type Cells = readonly CellValue[];

const TOTAL_LABEL = /^\W*((sub|gran)\W?)?(total(es)?|suma)\b/i;
/** In every label above, and quick to look for. */
const TOTAL_WORD = /total|suma/i;
const BARE_TOTAL_LABEL = /^\W*(sub\W?)?total(es)?(( general)?\W*$| (del? )?area)/i;

function lacksRequired(cells: Cells, { definition, columns }: Layout): boolean {
  return Object.entries(definition.fields).some(
    ([key, field]) => field.required && isBlank(cells[columns[key] ?? -1]),
  );
}

/** A row that says whose it is stays a record, even if its customer is called TOTAL. */
function isAnonymous(cells: Cells, { definition, columns }: Layout): boolean {
  const naming = Object.entries(definition.fields).filter(
    ([key, field]) =>
      field.required && (field.type.kind !== "number" || definition.key?.includes(key)),
  );
  return naming.some(([key]) => isBlank(cells[columns[key] ?? -1]));
}

/** A complete row is a total only if a column of codes says just that: "TOTAL ÁREA" as a titular. */
function isLabelledTotal(cells: Cells, layout: Layout): boolean {
  const column = cells.findIndex((cell) => typeof cell === "string" && TOTAL_LABEL.test(cell));
  const label = cells[column];
  if (typeof label !== "string") return false;
  const { fields } = layout.definition;
  const field = Object.keys(fields).find((key) => layout.columns[key] === column);
  const holdsCodes = field !== undefined && fields[field]?.type.kind !== "text";
  if (!lacksRequired(cells, layout)) {
    return holdsCodes && BARE_TOTAL_LABEL.test(withoutAccents(label));
  }
  return holdsCodes || (isAnonymous(cells, layout) && cells.slice(0, column).every(isBlank));
}

/** Sums under the amounts, with nothing in any column that says whose they are. */
function isUnlabelledTotal(cells: Cells, { definition, columns }: Layout): boolean {
  const fields = Object.entries(definition.fields);
  const identifying = fields.filter(
    ([key, field]) => field.type.kind !== "number" || definition.key?.includes(key),
  );
  return identifying.length > 1 && identifying.every(([key]) => isBlank(cells[columns[key] ?? -1]));
}

function isFootnote(cells: Cells): boolean {
  const [only, ...others] = filledCells(cells);
  if (others.length > 0 || typeof only !== "string") return false;
  const word = only.search(/\p{L}{3}/u);
  return /^\s*#/.test(only) || (word >= 0 && /\s\S/.test(only.slice(word)));
}

/** "kWh" or "(Soles)" under the headers. */
function isUnitsRow(cells: Cells, index: number, { headerRow, source }: Layout): boolean {
  if (index - 1 !== headerRow) return false;
  // A page's header that spans both rows is in both.
  const header = rowAt(source.grid, headerRow);
  return cells.every(
    (cell, at) =>
      isBlank(cell) || cell === header[at] || (typeof cell === "string" && headerKey(cell) === ""),
  );
}

function checkUnits(cells: Cells, layout: Layout, line: number, findings: Findings): void {
  for (const [key, field] of Object.entries(layout.definition.fields)) {
    const unit = cells[layout.columns[key] ?? -1];
    if (typeof unit === "string") checkUnit(field, unit, locate({ layout, line }, key), findings);
  }
}

function reportSkipped(cells: Cells, row: Located, findings: Findings): void {
  const start = cells.find((cell) => !isBlank(cell) && typeof cell !== "object") ?? "";
  findings.add(
    "FILA_OMITIDA",
    locate(row),
    `La fila que empieza con ${quoted(start as string)} es un total o una nota, y no se tomó como dato.`,
  );
}

/**
 * 3,161 without quotes in a file of commas. The cell that it pushes past the header may be a blank
 * one, and then the row looks like any that ends with a separator.
 */
function hasSplitNumber(
  cells: Cells,
  header: Cells,
  { source, definition, columns }: Layout,
): boolean {
  const usesCommas = source.grid instanceof TextGrid && source.grid.separator === ",";
  if (!usesCommas || header.length === 0 || cells.length <= header.length) return false;
  const placed = Object.entries(columns).map(([key, at]) => ({ ...definition.fields[key], at }));
  const lastRequired = Math.max(...placed.map(({ required, at }) => (required ? at : -1)));
  const isSplit = (at: number): boolean =>
    /\d$/.test(textOf(cells[at])) && /^\d+(\.\d+)?[ %)]*$/.test(textOf(cells[at + 1]));
  // Words after a last figure are the row's own comment, which a split would have pushed along.
  const endsWithFigure = placed.some(
    ({ type, at }) => at === lastRequired && type?.kind === "number",
  );
  if (endsWithFigure && /\p{L}{3}/u.test(textOf(cells[lastRequired + 1]))) return false;
  return (
    filledWidth(cells) > lastRequired + 1 &&
    placed.some(({ type, at }) => type?.kind === "number" && isSplit(at))
  );
}

/** Index of the last row that holds a record; what follows it can only be totals or notes. */
function lastRecord(layout: Layout): number {
  const { grid } = layout.source;
  const isTrailer = (cells: Cells): boolean =>
    filledWidth(cells) === 0 ||
    (lacksRequired(cells, layout) && (isFootnote(cells) || isUnlabelledTotal(cells, layout)));
  let last = grid.length - 1;
  while (last >= 0 && isTrailer(rowAt(grid, last))) last -= 1;
  return last < layout.firstRow ? grid.length : last;
}

/** Tells a table's records from its blank rows, repeated headers, units, totals and notes. */
export class RowSorter {
  /** Rows left out with a notice. */
  readonly skipped: Located[] = [];
  private readonly columns: readonly number[];
  private readonly header: Cells;
  private readonly last: number;
  /** In a text file, a longer row has had its cells shifted. */
  private readonly widest: number;
  private readonly mentionsTotal: (index: number) => boolean;

  constructor(
    private readonly layout: Layout,
    private readonly findings: Findings,
  ) {
    const { source, headerRow } = layout;
    this.columns = Object.values(layout.columns);
    this.header = rowAt(source.grid, headerRow ?? -1);
    this.last = lastRecord(layout);
    this.widest = source.isText && headerRow !== undefined ? filledWidth(this.header) : Infinity;
    this.mentionsTotal = rowMatcher(source.grid, TOTAL_WORD);
  }

  isRecord(index: number): boolean {
    return this.isPlainRecord(index) || this.sort(rowAt(this.layout.source.grid, index), index);
  }

  /** Settles nearly every row by one of its cells. */
  private isPlainRecord(index: number): boolean {
    const { source, firstRow } = this.layout;
    const column = this.columns[0] ?? -1;
    const cell = cellAt(source.grid, index, column);
    return (
      index > firstRow &&
      index <= this.last &&
      !isBlank(cell) &&
      cell !== this.header[column] &&
      widthAt(source.grid, index) <= this.widest &&
      !this.mentionsTotal(index)
    );
  }

  private sort(cells: Cells, index: number): boolean {
    const { layout, findings, columns, header } = this;
    if (columns.every((column) => isBlank(cells[column]))) return false;
    // Files pasted one under another repeat their header.
    if (columns.every((column) => cells[column] === header[column])) return false;
    const row = { layout, line: index + 1 };
    if (isUnitsRow(cells, index, layout)) checkUnits(cells, layout, row.line, findings);
    else if (index > this.last || isLabelledTotal(cells, layout)) this.skip(cells, row);
    else if (filledWidth(cells) > this.widest || hasSplitNumber(cells, header, layout)) {
      findings.add(
        "FILA_DESBORDADA",
        { sheet: layout.source.name, line: row.line },
        "La fila tiene más valores que el encabezado. Si un texto o un número contiene el separador, enciérrelo entre comillas.",
      );
    } else return true;
    return false;
  }

  private skip(cells: Cells, row: Located): void {
    const { definition, source } = this.layout;
    const isAskedFor = definition.endsWithTotal && filledWidth(rowAt(source.grid, row.line)) === 0;
    if (!isAskedFor) reportSkipped(cells, row, this.findings);
    this.skipped.push(row);
  }
}
