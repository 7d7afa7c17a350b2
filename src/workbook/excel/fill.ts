import type { Task } from "../../core/task";
import type { Area } from "../../sheets/address";
import { area, MAX_ROWS, type SheetData } from "../../sheets/sheet-data";
import { cellBytes, sendInBatches } from "./batches";
import { cellInput } from "./cell-input";
import { ExcelRefusal } from "./errors";
import { runPatiently } from "./run";
import { rangeOf, sheetById } from "./sheets";
import { applyStyle, setNumberFormat } from "./style";

/** What a style with several properties adds to a request. */
const DECORATION_BYTES = 2_000;
/** Rows below the data that get a column's format where Excel refuses the whole column. */
const SPARE_ROWS = 20_000;

type Decoration = (sheet: Excel.Worksheet) => void;

function longestRow(data: SheetData): number {
  return data.cells.reduce((longest, row) => Math.max(longest, row.length), 1);
}

/** How many columns `fillSheet` may touch. */
export function filledColumns(data: SheetData): number {
  const placed = [...data.styles, ...(data.dropDowns ?? [])].map((each) => each.area);
  return [...placed, ...(data.merges ?? [])].reduce(
    (widest, each: Area) => Math.max(widest, each.column + each.columns),
    Math.max(longestRow(data), data.columns.length),
  );
}

function writeCells(id: string, data: SheetData, task: Task): Promise<void> {
  const columns = longestRow(data);
  return sendInBatches({
    items: data.cells,
    bytes: (row) =>
      row.reduce<number>(
        (total, cell) => total + cellBytes(cell),
        (columns - row.length) * cellBytes(null),
      ),
    step: (done) => task.step(`Escribiendo la hoja ${data.name}`, done),
    send: (rows, start) =>
      runPatiently((context) => {
        context.application.suspendApiCalculationUntilNextSync();
        const range = rangeOf(sheetById(context, id), area(start, 0, rows.length, columns));
        range.formulas = rows.map((row) =>
          Array.from({ length: columns }, (_, column) => cellInput(row[column])),
        );
      }),
  });
}

function formatColumnsDownTo(id: string, data: SheetData, rows: number): Promise<void> {
  return runPatiently((context) => {
    const sheet = sheetById(context, id);
    data.columns.forEach(({ numberFormat }, column) => {
      if (numberFormat) setNumberFormat(rangeOf(sheet, area(0, column, rows)), numberFormat);
    });
  });
}

/** Microsoft documents that a whole column may refuse a number format. */
async function formatColumns(id: string, data: SheetData): Promise<void> {
  if (!data.columns.some((column) => column.numberFormat)) return;
  try {
    await formatColumnsDownTo(id, data, MAX_ROWS);
  } catch (error) {
    if (!(error instanceof ExcelRefusal && error.code.startsWith("Invalid"))) throw error;
    await formatColumnsDownTo(id, data, Math.min(data.cells.length + SPARE_ROWS, MAX_ROWS - 1));
  }
}

function decorationsOf({ styles, merges = [], dropDowns = [] }: SheetData): Decoration[] {
  return [
    ...styles.map((each): Decoration => (sheet) => {
      applyStyle(rangeOf(sheet, each.area), each.style);
    }),
    ...merges.map((merged): Decoration => (sheet) => {
      rangeOf(sheet, merged).merge();
    }),
    ...dropDowns.map((each): Decoration => (sheet) => {
      const list = { inCellDropDown: true, source: `=${each.source}` };
      rangeOf(sheet, each.area).dataValidation.rule = { list };
    }),
  ];
}

/** Puts on an empty sheet all that travels with a copy of its cells. `layout.ts` has the rest. */
export async function fillSheet(id: string, data: SheetData, task: Task): Promise<void> {
  // Cells go first: under a text format, Excel would store numbers and formulas as text.
  await writeCells(id, data, task);
  await formatColumns(id, data);
  await sendInBatches({
    items: decorationsOf(data),
    bytes: () => DECORATION_BYTES,
    step: (done) => task.step(`Dando formato a la hoja ${data.name}`, done),
    send: (decorations) =>
      runPatiently((context) => {
        const sheet = sheetById(context, id);
        for (const decorate of decorations) decorate(sheet);
      }),
  });
}
