import { isBlank, type CellValue } from "../cells";
import type { Findings } from "../findings";
import { locate, type Layout, type Located } from "../table";
import { quoted } from "../wording";
import { checkUnit, filledWidth } from "./layout";
import { headerKey, withoutAccents } from "./names";

type Cells = readonly CellValue[];

const TOTAL_LABEL = /^\W*((sub|gran)\W?)?(total(es)?|suma)\b/i;
const BARE_TOTAL_LABEL = /^\W*(sub\W?)?total(es)?( general| (del? )?area.*)?\W*$/i;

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
  const [only, ...others] = cells.filter((cell) => !isBlank(cell));
  return others.length === 0 && typeof only === "string" && /\p{L}{3}.*\s\S|^\s*#/u.test(only);
}

/** "kWh" or "(Soles)" under the headers. */
function isUnitsRow(cells: Cells, index: number, { headerRow }: Layout): boolean {
  return (
    index - 1 === headerRow &&
    cells.every((cell) => isBlank(cell) || (typeof cell === "string" && headerKey(cell) === ""))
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

/** Files pasted one under another repeat their header. */
function repeatsHeader(cells: Cells, { source, headerRow, columns }: Layout): boolean {
  const header = source.grid[headerRow ?? -1];
  return (
    header !== undefined &&
    Object.values(columns).every((column) => cells[column] === header[column])
  );
}

/** Index of the last row that holds a record; what follows it can only be totals or notes. */
function lastRecord(layout: Layout): number {
  const { grid } = layout.source;
  const isTrailer = (cells: Cells): boolean =>
    filledWidth(cells) === 0 ||
    (lacksRequired(cells, layout) && (isFootnote(cells) || isUnlabelledTotal(cells, layout)));
  const last = grid.findLastIndex((cells) => !isTrailer(cells));
  return last < layout.firstRow ? grid.length : last;
}

function overflows(cells: Cells, { source, headerRow }: Layout): boolean {
  const header = source.grid[headerRow ?? -1];
  if (!source.isText || !header) return false;
  return cells.length > filledWidth(header) && filledWidth(cells) > filledWidth(header);
}

/** Indexes of the rows to read, and those left out with a notice. */
export function dataRows(
  layout: Layout,
  findings: Findings,
): { indexes: number[]; skipped: Located[] } {
  const { grid, name } = layout.source;
  const columns = Object.values(layout.columns);
  const last = lastRecord(layout);
  const result = { indexes: [] as number[], skipped: [] as Located[] };
  for (let index = layout.firstRow; index < grid.length; index += 1) {
    const cells = grid[index] ?? [];
    if (columns.every((column) => isBlank(cells[column])) || repeatsHeader(cells, layout)) continue;
    const place = { sheet: name, line: index + 1 };
    if (isUnitsRow(cells, index, layout)) checkUnits(cells, layout, place.line, findings);
    else if (index > last || isLabelledTotal(cells, layout)) {
      const row = { layout, line: place.line };
      const isAskedFor =
        layout.definition.endsWithTotal && filledWidth(grid[index + 1] ?? []) === 0;
      if (!isAskedFor) reportSkipped(cells, row, findings);
      result.skipped.push(row);
    } else if (overflows(cells, layout)) {
      const fix = "Si un texto o un número contiene el separador, enciérrelo entre comillas.";
      findings.add("FILA_DESBORDADA", place, `La fila tiene más valores que el encabezado. ${fix}`);
    } else result.indexes.push(index);
  }
  return result;
}
