import { groupBy } from "../core/grouping";
import type { CellValue } from "../tables/cells";
import type { Area } from "./address";
import { isOwnSheet, MARK_ROW } from "./ownership";
import { area, type PrintSetup, type SheetData } from "./sheet-data";

// In characters. Past the widest, a sheet squeezed onto one page could not be read.
const PORTRAIT_WIDTH = 180;
const WIDEST_PAGE = 330;
/** For each page of a sheet that takes several across. */
const SPLIT_PAGE = 270;

/** A table with more rows would fill a ream, so it prints as many as fit on a page. */
const MOST_PRINTED_ROWS = 1000;
const EXCERPT_ROWS = 30;

export function widthOf(columns: SheetData["columns"]): number {
  return columns.reduce((total, { width }) => total + width, 0);
}

/** What stays in view on screen is repeated on paper. A sheet with charts takes one page, so none is cut. */
export function printOf(
  { columns, frozen, charts }: Pick<SheetData, "columns" | "frozen" | "charts">,
  headingRows: number,
): PrintSetup {
  const width = widthOf(columns);
  const setup = { landscape: width > PORTRAIT_WIDTH, titleRows: frozen?.rows ?? headingRows };
  if (charts?.length) return { ...setup, onePage: true };
  if (width <= WIDEST_PAGE) return setup;
  const titleColumns = frozen?.columns ?? 0;
  const labels = Math.min(widthOf(columns.slice(0, titleColumns)), SPLIT_PAGE / 2);
  const pagesWide = Math.ceil((width - labels) / (SPLIT_PAGE - labels));
  return { ...setup, pagesWide, ...(titleColumns > 0 && { titleColumns }) };
}

/** The sheet, set to print only its first rows. */
export function excerpt(sheet: SheetData, rows: number): SheetData {
  return sheet.print ? { ...sheet, print: { ...sheet.print, rows } } : sheet;
}

export function printOfTable(
  columns: SheetData["columns"],
  headingRows: number,
  rows: number,
): PrintSetup {
  const setup = printOf({ columns }, headingRows);
  return rows > MOST_PRINTED_ROWS ? { ...setup, rows: headingRows + EXCERPT_ROWS } : setup;
}

/** None for a sheet that prints whole. */
export function printArea({ print, columns }: SheetData): Area | undefined {
  return print?.rows ? area(0, 0, print.rows, Math.max(1, columns.length)) : undefined;
}

/** Heads the page, so that an excerpt is never taken for the whole. */
export function excerptText(rows: number): string {
  return `Extracto: filas 1 a ${rows}. Para imprimir toda la hoja, borre su área de impresión y este encabezado.`;
}

/** Excel refuses a header of more than 255 characters, its codes included. */
const LONGEST_HEADER = 240;

/** "IEM, USD · 4.12" for each heading that spans columns, which only its first page shows. */
function spanningHeadings({ cells, merges = [] }: SheetData, print: PrintSetup): string[] {
  const spanning = merges.filter(
    ({ row, column, columns }) =>
      row > MARK_ROW && row < print.titleRows && column >= (print.titleColumns ?? 1) && columns > 1,
  );
  return [...groupBy(spanning, ({ column }) => column).values()].map((own) =>
    own
      .map(({ row, column }) => cells[row]?.[column])
      .filter((cell) => typeof cell === "string")
      .join(", "),
  );
}

/** For the top of each page, in a header's notation. A later page across has no other unit. */
export function pageHeader(sheet: SheetData): string | undefined {
  const { name, cells, print } = sheet;
  if (print?.rows) return excerptText(print.rows);
  const title = cells[0]?.[0];
  if (!print || (print.pagesWide ?? 1) === 1 || typeof title !== "string") return undefined;
  if (!isOwnSheet(name, cells.slice(0, MARK_ROW + 1) as CellValue[][])) return undefined;
  return [title, ...spanningHeadings(sheet, print)]
    .map((text) => text.replaceAll("&", "&&"))
    .reduce((whole, text) =>
      whole.length + text.length + 3 <= LONGEST_HEADER ? `${whole} | ${text}` : whole,
    );
}
