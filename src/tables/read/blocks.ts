import { isBlank, filledCells, type CellValue } from "../cells";
import { rowAt } from "../rows";
import type { Layout } from "../table";

/** The layout over a copy of its grid in which every row of a block states the block's values. */
export function withBlocksFilled(layout: Layout): Layout {
  const { definition, columns, source, firstRow, headerRow } = layout;
  const repeated = Object.entries(columns).flatMap(([key, column]) =>
    definition.fields[key]?.oncePerBlock ? [column] : [],
  );
  if (repeated.length === 0) return layout;
  const header = rowAt(source.grid, headerRow ?? -1);
  const above = new Map<number, CellValue>();
  const grid = source.grid.slice().map((cells, index) => {
    // A lone cell is a heading or a footnote: it neither joins a block nor starts one.
    const isRecord = index >= firstRow && filledCells(cells).length > 1;
    if (!isRecord || repeated.every((column) => cells[column] === header[column])) return cells;
    const filled = [...cells];
    for (const column of repeated) {
      if (isBlank(cells[column])) filled[column] = above.get(column) ?? null;
      above.set(column, filled[column] ?? null);
    }
    return filled;
  });
  return { ...layout, source: { ...source, grid } };
}
