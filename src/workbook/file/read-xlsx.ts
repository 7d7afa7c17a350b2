import { NO_RESULT, type DateSystem } from "../../tables/cells";
import { type Task, UNATTENDED } from "../../core/task";
import { isFormula, type SheetData } from "../../sheets/sheet-data";
import { MAX_CELLS } from "../../core/limits";
import { readCharts } from "./read/charts";
import { fileKind } from "./read/file-kind";
import { Losses } from "./read/losses";
import { Palette } from "./read/palette";
import { readColumns } from "./read/sheet-columns";
import { type ContentContext, SheetContent } from "./read/sheet-content";
import { printRanges, readLayout } from "./read/sheet-layout";
import { StyleBook } from "./read/style-book";
import { styledAreas } from "./read/styled-areas";
import { readXlsValues } from "./read/legacy/xls-values";
import { type SheetEntry, XlsxFile } from "./read/xlsx-file";

export interface ReadOptions {
  /** The add-in's functions, without namespace. A file stores ids, which lack the underscores. */
  readonly functionNames?: readonly string[];
  readonly task?: Task;
}

export interface OpenedWorkbook {
  /** The format of a whole column or row comes as a styled area that runs to the sheet's edge. */
  readonly sheets: SheetData[];
  readonly dateSystem: DateSystem;
  /** What the file had and the sheets do not, as Spanish phrases to list for the user. */
  readonly dropped: string[];
}

interface Context extends ContentContext {
  readonly file: XlsxFile;
  readonly palette: Palette;
  readonly styles: StyleBook;
}

/** Reads all that `writeXlsx` can write back. Of an .xls it reads only the values. */
export async function readXlsx(
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<OpenedWorkbook> {
  if (fileKind(bytes) === "xls") return openXls(bytes);
  const file = await XlsxFile.open(bytes, options.task ?? UNATTENDED);
  const context = await readContext(file, options.functionNames ?? []);
  const sheets: SheetData[] = [];
  for (const sheet of file.sheets()) sheets.push(await readSheet(sheet, context));
  context.losses.addWorkbook(file, sheets.flatMap(({ charts }) => charts ?? []).length);
  return { sheets, dateSystem: file.dateSystem, dropped: context.losses.list() };
}

async function openXls(bytes: Uint8Array): Promise<OpenedWorkbook> {
  const values = await readXlsValues(bytes);
  const sheets = values.sheets.map(({ name, grid }) => ({
    name,
    cells: grid,
    columns: [],
    styles: [],
  }));
  const losses = new Losses();
  losses.add("allButValues");
  return { sheets, dateSystem: values.dateSystem, dropped: losses.list() };
}

async function readContext(file: XlsxFile, functionNames: readonly string[]): Promise<Context> {
  const losses = new Losses();
  const styleSheet = await file.readPart("styles");
  const palette = new Palette(await file.readPart("theme"), styleSheet);
  const styles = new StyleBook(styleSheet, palette, losses);
  return { file, functionNames, losses, palette, styles, budget: file.budget };
}

async function readSheet(sheet: SheetEntry, context: Context): Promise<SheetData> {
  const { file, palette, losses } = context;
  const content = new SheetContent(context);
  const placeholders = await file.readSheet(sheet, content);
  placeholders.replaceIn(content.cells.rows, (cell) =>
    isFormula(cell) ? { formula: cell.formula } : NO_RESULT,
  );
  const { rowHeights, layout } = content;
  losses.addSheet(layout.document);
  const charts = await readCharts(file, sheet, losses);
  return {
    name: sheet.name,
    cells: content.cells.rows,
    ...readLooks(content, context),
    ...(sheet.hidden && { isHidden: true }),
    ...(charts.length > 0 && { charts }),
    ...(Object.keys(rowHeights).length > 0 && { rowHeights }),
    ...readLayout(layout.document, printRanges(file.workbook, sheet.index), palette, losses),
  };
}

function readLooks(
  content: SheetContent,
  { styles, losses, budget }: Context,
): Pick<SheetData, "columns" | "styles" | "hidden"> {
  const { layouts, formats, hidden } = readColumns(content.layout.document, styles, content.width);
  const cells = content.cellFormats.finish();
  const rows = content.rowFormats;
  // One stray cell in a far corner must not cost a visit to billions of blanks.
  const affordable = Math.floor(MAX_CELLS / Math.max(1, cells.length, rows.length));
  const visited = formats.length > affordable ? [...formats.slice(0, affordable), 0] : formats;
  if (visited !== formats) losses.add("formats");
  const columns = { layouts, formats: visited, hidden };
  return {
    columns: layouts,
    styles: styledAreas({ cells, rows, columns }, styles, budget),
    ...(content.hiddenRows.length + hidden.length > 0 && {
      hidden: { rows: content.hiddenRows, columns: hidden },
    }),
  };
}
