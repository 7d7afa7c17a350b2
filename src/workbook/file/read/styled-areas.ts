import { MAX_ROWS, type Style, type StyledArea } from "../../../sheets/sheet-data";
import { GENERAL_FORMAT } from "../default-style";
import { MAX_COLUMNS } from "../../../core/limits";
import { type Budget, WEIGHT } from "./budget";
import type { SheetColumns } from "./sheet-columns";
import type { StyleBook } from "./style-book";

/** Formats as a file gives them: a cell's own wins over its row's, and that over its column's. */
export interface SheetFormats {
  readonly cells: readonly (readonly (number | null)[] | undefined)[];
  readonly rows: readonly (number | undefined)[];
  readonly columns: SheetColumns;
}

interface GrowingArea {
  readonly area: { row: number; column: number; rows: number; columns: number };
  readonly style: Style;
}

/** Gathers cells that look alike into rectangles that do not overlap. */
export function styledAreas(
  formats: SheetFormats,
  styles: StyleBook,
  budget: Budget,
): StyledArea[] {
  const areas: GrowingArea[] = [];
  const looks = new Looks(formats, styles);
  const height = Math.max(formats.cells.length, formats.rows.length);
  let above: (GrowingArea | undefined)[] = [];
  // The extra row stands for all those below, which show their column's format.
  for (let row = 0; row <= height && row < MAX_ROWS; row++) {
    if (row > 0 && row < height && looks.repeats(row) && above.every(canGrow)) {
      above.forEach((growing) => growing && growing.area.rows++);
      continue;
    }
    const current: (GrowingArea | undefined)[] = [];
    for (const run of runs(looks.row(row), row, row === height ? MAX_ROWS - row : 1)) {
      const previous = above[run.area.column];
      const grows = previous !== undefined && continues(previous, run);
      if (grows) previous.area.rows += run.area.rows;
      else {
        budget.spend(WEIGHT.styledArea);
        areas.push(run);
      }
      current[run.area.column] = grows ? previous : run;
    }
    above = current;
  }
  return areas;
}

function runs(styles: readonly (Style | undefined)[], row: number, rows: number): GrowingArea[] {
  const found: GrowingArea[] = [];
  for (let column = 0, end = 0; column < styles.length && column < MAX_COLUMNS; column = end) {
    const style = styles[column];
    while (end < styles.length && styles[end] === style) end++;
    const columns = (end === styles.length ? MAX_COLUMNS : end) - column;
    if (style) found.push({ area: { row, column, rows, columns }, style });
  }
  return found;
}

function continues(above: GrowingArea, run: GrowingArea): boolean {
  return above.style === run.style && above.area.columns === run.area.columns && canGrow(above);
}

/** An area's borders are drawn only at its ends, so bordered rows stay apart. */
function canGrow(growing: GrowingArea | undefined): boolean {
  return !growing?.style.borderTop && !growing?.style.borderBottom;
}

/** What each cell's style has to add to its column's number format; undefined if nothing. */
class Looks {
  private readonly known = new Map<string | undefined, Map<number, Style | undefined>>();

  constructor(
    private readonly formats: SheetFormats,
    private readonly styles: StyleBook,
  ) {}

  /** Whether the row is known to look like the one above it. */
  repeats(row: number): boolean {
    const { cells, rows } = this.formats;
    return cells[row] === cells[row - 1] && rows[row] === rows[row - 1];
  }

  row(row: number): (Style | undefined)[] {
    const { cells, rows, columns } = this.formats;
    return columns.formats.map((inherited, column) =>
      this.look(
        cells[row]?.[column] ?? rows[row] ?? inherited,
        columns.layouts[column]?.numberFormat,
      ),
    );
  }

  private look(format: number, columnFormat: string | undefined): Style | undefined {
    let looks = this.known.get(columnFormat);
    if (!looks) this.known.set(columnFormat, (looks = new Map<number, Style | undefined>()));
    if (!looks.has(format)) looks.set(format, difference(this.styles.style(format), columnFormat));
    return looks.get(format);
  }
}

function difference(
  { numberFormat, ...rest }: Style,
  columnFormat: string | undefined,
): Style | undefined {
  const style =
    numberFormat === columnFormat
      ? rest
      : { numberFormat: numberFormat ?? GENERAL_FORMAT, ...rest };
  return Object.keys(style).length > 0 ? style : undefined;
}
