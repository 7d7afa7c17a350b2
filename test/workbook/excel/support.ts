import type { Task } from "../../../src/core/task";
import { UserError } from "../../../src/core/user-error";
import type { Cell, SheetData } from "../../../src/sheets/sheet-data";
import { holdsFormula, type Book } from "./host/model";

export function sheet(name: string, cells: Cell[][], rest: Partial<SheetData> = {}): SheetData {
  return { name, cells, columns: [], styles: [], ...rest };
}

/** All that the host knows of the workbook, as plain data to compare. */
export function snapshot(book: Book): unknown[] {
  return book.sheets.map((each) => ({
    name: each.name,
    visibility: each.visibility,
    cells: Array.from(each.rows, (row = []) =>
      Array.from(row, (cell = null) => (holdsFormula(cell) ? { formula: cell.formula } : cell)),
    ),
    layers: [...each.layers],
    filter: { ...each.filter },
    maps: [each.properties, each.settings, each.columnWidths, each.rowHeights].map((map) =>
      Object.fromEntries(map),
    ),
  }));
}

export function tabs(book: Book): string[] {
  return book.sheets.map(({ name }) => name);
}

/** The message of the `UserError` that `work` must reject with. */
export async function refusal(work: Promise<unknown>): Promise<string> {
  const error = await work.catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  return (error as UserError).message;
}

export function onEachStep(listener: (message: string, done?: number) => void): Task {
  return { step: async (message, done) => listener(message, done) };
}
