import { isFormula, type SheetData } from "../../../src/sheets/sheet-data";
import type { Book } from "./host/model";

/** Puts the sheets' values in the model of Excel, as if the user had opened a file with them. */
export function fillBook(book: Book, sheets: readonly SheetData[]): void {
  for (const { name, cells } of sheets) {
    book.add(name).rows = cells.map((row) =>
      row.map((cell) => (isFormula(cell) ? (cell.value ?? null) : cell)),
    );
  }
}
