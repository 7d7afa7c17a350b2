export interface Place {
  readonly sheetId: string;
  readonly row: number;
  readonly column: number;
}

/** As Univer gives it: a bound is NaN where the range is a whole row or column. */
export interface Region {
  readonly sheetId: string;
  readonly range: Readonly<Record<"startRow" | "endRow" | "startColumn" | "endColumn", number>>;
}

export function regionAt({ sheetId, row, column }: Place): Region {
  return { sheetId, range: { startRow: row, endRow: row, startColumn: column, endColumn: column } };
}

/** Every comparison with NaN is false, which leaves that side open. */
export function overlap(
  { sheetId, range }: Region,
  { sheetId: otherId, range: other }: Region,
): boolean {
  return (
    sheetId === otherId &&
    !(range.endRow < other.startRow || other.endRow < range.startRow) &&
    !(range.endColumn < other.startColumn || other.endColumn < range.startColumn)
  );
}

function someBetween<T>(
  items: readonly (T | undefined)[],
  first: number,
  last: number,
  test: (item: T) => boolean,
): boolean {
  for (let at = first || 0; at < items.length && !(at > last); at++) {
    const item = items[at];
    if (item && test(item)) return true;
  }
  return false;
}

/** Things by their cell, to be searched by region. */
export class CellMap<T extends Place> {
  /** By sheet, column and row; the arrays have holes. */
  private readonly sheets = new Map<string, (T | undefined)[][]>();

  add(item: T): void {
    const columns = this.sheets.get(item.sheetId) ?? [];
    (columns[item.column] ??= [])[item.row] = item;
    this.sheets.set(item.sheetId, columns);
  }

  some({ sheetId, range }: Region, test: (item: T) => boolean = () => true): boolean {
    return someBetween(this.sheets.get(sheetId) ?? [], range.startColumn, range.endColumn, (rows) =>
      someBetween(rows, range.startRow, range.endRow, test),
    );
  }
}
