import { MAX_ROWS, type SheetData, type Style, type StyledArea } from "../../../sheets/sheet-data";
import { MAX_COLUMNS } from "../../../core/limits";

interface Layer extends StyledArea {
  readonly order: number;
}

/**
 * Resolves a sheet's overlapping styled areas into one style a cell. Row `height` stands for all
 * the rows from there down and column `width` for all those to its right, so an area that runs to
 * the sheet's edge becomes a column's or a row's format instead of a million empty cells.
 */
export class StyleGrid {
  readonly height: number;
  readonly width: number;
  private readonly layers: readonly Layer[];
  private readonly base: readonly Style[];
  private readonly distinct = new Map<string, Style>();
  private readonly overlays = new Map<Style, Map<Style, Style>>();

  constructor({ styles, columns }: SheetData) {
    this.layers = styles
      .flatMap(splitBorders)
      .filter(({ area }) => area.rows > 0 && area.columns > 0)
      .map(({ area, style }, order) => ({ area, style: this.intern(style), order }));
    const areas = this.layers.map((layer) => layer.area);
    this.height = areas.reduce((most, a) => Math.max(most, edge(a.row, a.rows, MAX_ROWS)), 0);
    this.width = areas.reduce(
      (most, a) => Math.max(most, edge(a.column, a.columns, MAX_COLUMNS)),
      columns.length,
    );
    this.base = Array.from({ length: this.width + 1 }, (_, column) =>
      this.intern({ numberFormat: columns[column]?.numberFormat }),
    );
  }

  /** The styles of the rows that no cell will be written for. */
  columnStyles(): readonly Style[] {
    return this.paint(this.layers.filter(({ area }) => area.row + area.rows >= MAX_ROWS));
  }

  /** Each row's styles from the top, without end. Rows that look alike share one array. */
  *rows(): Generator<readonly Style[], never> {
    const waiting = this.layers.toSorted((a, b) => b.area.row - a.area.row);
    let active: Layer[] = [];
    for (let row = 0; ;) {
      active = active.filter(({ area }) => area.row + area.rows > row);
      const starting = waiting.splice(waiting.findLastIndex(({ area }) => area.row > row) + 1);
      active = active.concat(starting).sort((a, b) => a.order - b.order);
      const nextStart = waiting.at(-1)?.area.row ?? Infinity;
      const change = active.reduce(
        (first, { area }) => Math.min(first, area.row + area.rows),
        nextStart,
      );
      const styles = this.paint(active);
      for (; row < change; row++) yield styles;
    }
  }

  private paint(layers: readonly Layer[]): Style[] {
    const styles = [...this.base];
    for (const { area, style } of layers) {
      const end = Math.min(area.column + area.columns, styles.length);
      for (let at = area.column; at < end; at++) styles[at] = this.overlay(styles[at] ?? {}, style);
    }
    return styles;
  }

  private overlay(under: Style, over: Style): Style {
    let results = this.overlays.get(over);
    if (!results) this.overlays.set(over, (results = new Map<Style, Style>()));
    let result = results.get(under);
    if (!result) results.set(under, (result = this.intern({ ...under, ...over })));
    return result;
  }

  /** One object for equal styles, without undefined keys that would erase what lies under them. */
  private intern(style: Style): Style {
    const key = JSON.stringify(style);
    let known = this.distinct.get(key);
    if (!known) this.distinct.set(key, (known = JSON.parse(key) as Style));
    return known;
  }
}

function edge(start: number, length: number, limit: number): number {
  return start + length >= limit ? start : start + length;
}

/** Borders belong to an area's first and last rows; the rest of a style to all of them. */
function splitBorders({ area, style }: StyledArea): StyledArea[] {
  if (area.rows <= 1) return [{ area, style }];
  const { borderTop, borderBottom, ...rest } = style;
  const parts: StyledArea[] = [{ area, style: rest }];
  const last = area.row + area.rows - 1;
  if (borderTop) parts.push({ area: { ...area, rows: 1 }, style: { borderTop } });
  if (borderBottom && last < MAX_ROWS - 1) {
    parts.push({ area: { ...area, row: last, rows: 1 }, style: { borderBottom } });
  }
  return parts;
}
