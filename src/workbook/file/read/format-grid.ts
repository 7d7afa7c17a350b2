import { type Budget, WEIGHT } from "./budget";

type Formats = (number | undefined)[];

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
    this.current[column] = format;
  }

  finish(): readonly (Readonly<Formats> | undefined)[] {
    if (this.row < 0) return this.rows;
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
  if (one.length !== other.length) return false;
  // `every` would pass over the holes.
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}
