import { type Budget, WEIGHT } from "./budget";

type Formats = (number | null)[];

/** Each cell's format. Rows that are formatted like the previous one, as most are, share its list. */
export class FormatGrid {
  private readonly rows: (Formats | undefined)[] = [];
  private row = -1;
  private current: Formats = [];
  private previous: Formats = [];

  constructor(private readonly budget: Budget) {}

  set(row: number, column: number, format: number): void {
    if (row !== this.row) {
      this.finish();
      this.row = row;
      this.current = this.rows[row]?.slice() ?? [];
    }
    while (this.current.length < column) this.current.push(null);
    this.current[column] = format;
  }

  finish(): readonly (Readonly<Formats> | undefined)[] {
    if (this.row < 0) return this.rows;
    this.budget.countFormats(this.current.length);
    if (!areEqual(this.current, this.previous)) {
      this.budget.spend(WEIGHT.list + this.current.length * WEIGHT.slot);
      this.previous = this.current.slice();
    }
    this.budget.spend(Math.max(0, this.row + 1 - this.rows.length) * WEIGHT.slot);
    this.rows[this.row] = this.previous;
    return this.rows;
  }
}

function areEqual(one: Formats, other: Formats): boolean {
  return one.length === other.length && one.every((format, at) => format === other[at]);
}
