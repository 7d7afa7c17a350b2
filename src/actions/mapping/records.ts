import { eachIndex, type Steps } from "../../core/pausable";
import { quoted } from "../../core/wording";
import { isBlank, textOf, filledCells, type CellValue } from "../../tables/cells";
import type { Findings } from "../../tables/findings";
import { checkEnding } from "../../tables/read/cut-file";
import { RowSorter } from "../../tables/read/data-rows";
import { emptyTable } from "../../tables/read/read-table";
import { rowAt } from "../../tables/rows";
import type { Layout } from "../../tables/table";
import type { Plan } from "./plan";
import { valueKey } from "./words";

type Cells = readonly CellValue[];

const TOTAL = /^\W*((sub|gran)\W?)?total(es)?\b/i;
const PLAINLY_TOTAL = /^\W*(sub\W?total|(gran )?total(es)?( general)?\W*$)/i;

/** Their columns under our fields, for the reader's own way of telling records from totals and notes. */
function layoutOf({ table, foreign, feeds, profile }: Plan): Layout {
  const placed = feeds.flatMap(({ field, columns, addend }) =>
    columns.map(({ index }) => ({
      key: String(index),
      index,
      field:
        addend || field.header === profile.ancho?.celdas ? { ...field, required: false } : field,
    })),
  );
  const { name, title, description } = table;
  const { source, headerRow, firstRow } = foreign;
  return {
    definition: {
      name,
      title,
      description,
      fields: Object.fromEntries(placed.map(({ key, field }) => [key, field])),
    },
    columns: Object.fromEntries(placed.map(({ key, index }) => [key, index])),
    source,
    headerRow,
    firstRow,
  };
}

/**
 * A subtotal may fill every column that we take, and say what it is in one that we do not. A
 * customer called Total has a row as full as the one above.
 */
function isSubtotal(cells: Cells, above: Cells): boolean {
  const label = cells.find((cell) => typeof cell === "string" && TOTAL.test(cell));
  if (label === undefined) return false;
  const lacking = filledCells(above).length - filledCells(cells).length;
  const leads = cells.find((cell) => !isBlank(cell)) === label;
  return PLAINLY_TOTAL.test(textOf(label)) ? leads || lacking > 0 : lacking > 1;
}

/** Tells a row that repeats some of the headers: another table starts there, under its own. */
function headerSpotter({ foreign, feeds, spread }: Plan): (cells: Cells) => boolean {
  const names = foreign.columns.filter(
    ({ heading }) => typeof heading === "string" && !isBlank(heading),
  );
  const own = feeds.flatMap(({ columns }) => columns).length - spread.length;
  const least = own > 1 ? 2 : 1;
  return (cells) =>
    names.reduce((count, { index, heading }) => count + Number(cells[index] === heading), 0) >=
    least;
}

function reportOtherHeader(
  { foreign, feeds }: Plan,
  cells: Cells,
  line: number,
  findings: Findings,
): void {
  const changed = feeds
    .flatMap(({ columns }) => columns)
    .find(({ index, heading }) => valueKey(cells[index]) !== valueKey(heading));
  if (changed)
    findings.add(
      "OTRO_ENCABEZADO",
      { sheet: foreign.source.name, line },
      `Aquí empieza otra tabla, con ${quoted(textOf(cells[changed.index]))} en lugar de ${quoted(changed.label)}. Pásela a otra hoja u otro archivo, para que no se lea con los encabezados de la primera.`,
    );
}

/** Visits each record; every other row that holds something gets a finding. */
export function* eachRecord(
  plan: Plan,
  findings: Findings,
  visit: (cells: Cells, line: number) => void,
  mostRows = Infinity,
): Steps {
  const { source, firstRow } = plan.foreign;
  const layout = layoutOf(plan);
  const sorter = new RowSorter(layout, findings);
  const taken = Object.values(layout.columns);
  const skip = (cells: Cells, line: number, cause: string): void => {
    const start = quoted(textOf(cells.find((cell) => !isBlank(cell))));
    findings.add(
      "FILA_OMITIDA",
      { sheet: source.name, line },
      `La fila que empieza con ${start} ${cause}, y no se tomó como dato.`,
    );
  };
  const isHeader = headerSpotter(plan);
  let above: Cells = [];
  const sort = (index: number): void => {
    const [isRecord, cells] = [sorter.isRecord(index), rowAt(source.grid, index)];
    if (isRecord && isHeader(cells)) reportOtherHeader(plan, cells, index + 1, findings);
    else if (isRecord && isSubtotal(cells, above)) skip(cells, index + 1, "es un total");
    else if (isRecord) visit((above = cells), index + 1);
    else if (filledCells(cells).length > 0 && taken.every((column) => isBlank(cells[column])))
      skip(cells, index + 1, "no tiene nada en las columnas que se importan");
  };
  // A wide row is many of ours, so steps go by its cells.
  const weight = Math.max(1, plan.spread.length);
  const count = Math.min(mostRows, Math.max(0, source.grid.length - firstRow));
  yield* eachIndex(count * weight, (at) => {
    if (at % weight === 0) sort(firstRow + at / weight);
  });
  if (mostRows !== Infinity) return;
  checkEnding(
    source,
    { ...emptyTable(layout.definition), layout, skipped: sorter.skipped },
    findings,
  );
}
