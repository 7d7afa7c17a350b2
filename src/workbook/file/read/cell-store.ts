import { type Budget, WEIGHT } from "./budget";
import { damaged } from "./refusals";

/** Rows from A1 without holes, filled in any order. */
export class CellStore<T> {
  readonly rows: (T | null)[][] = [];

  constructor(private readonly budget: Budget) {}

  set(row: number, column: number, value: T): void {
    const cells = this.rows[row] ?? this.addRows(row);
    if (column >= cells.length) this.budget.spendCells(column + 1 - cells.length);
    // Nothing tells which of two values for one cell is meant.
    else if (cells[column] !== null) throw damaged();
    while (cells.length < column) cells.push(null);
    cells[column] = value;
  }

  private addRows(last: number): (T | null)[] {
    const { rows } = this;
    this.budget.spend((last + 1 - rows.length) * WEIGHT.list);
    // A copy drops the spare room that an array gains as it grows.
    const finished = rows.pop();
    if (finished) rows.push(finished.slice());
    while (rows.length < last) rows.push([]);
    return (rows[last] = []);
  }
}
