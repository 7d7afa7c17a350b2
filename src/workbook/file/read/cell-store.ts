import { MAX_CELLS } from "../limits";
import { tooLarge } from "./refusals";

/** Shared by a workbook's sheets: a tiny file can ask for billions of blanks. */
export class CellBudget {
  private spent = 0;

  spend(cells: number): void {
    this.spent += cells;
    if (this.spent > MAX_CELLS)
      throw tooLarge(`ocupa más de ${MAX_CELLS / 1e6} millones de celdas`);
  }
}

/** What an empty row weighs in memory, in cells. */
const ROW_COST = 4;

/** Rows from A1 without holes, filled in any order. */
export class CellStore<T> {
  readonly rows: (T | null)[][] = [];

  constructor(private readonly budget: CellBudget) {}

  set(row: number, column: number, value: T): void {
    const cells = this.rows[row] ?? this.addRows(row);
    if (column >= cells.length) this.budget.spend(column + 1 - cells.length);
    while (cells.length < column) cells.push(null);
    cells[column] = value;
  }

  private addRows(last: number): (T | null)[] {
    this.budget.spend((last + 1 - this.rows.length) * ROW_COST);
    while (this.rows.length < last) this.rows.push([]);
    return (this.rows[last] = []);
  }
}
