import { holdsFormula, type Book, type Sheet } from "../host/model";

/** A line for each cell that holds something. */
export function cellsOf(sheet: Sheet): string[] {
  return sheet.rows.flatMap((cells = [], row) =>
    cells.flatMap((cell, column) =>
      cell === null || cell === undefined
        ? []
        : `${row},${column} ${JSON.stringify(holdsFormula(cell) ? [cell.formula] : cell)}`,
    ),
  );
}

/** Undoing an edit paints a cell's old format over the new one, so only the result is compared. */
function looksOf(sheet: Sheet): unknown {
  const isCellFormat = ({ property, area }): boolean =>
    property === "NumberFormat" && area.rows * area.columns === 1;
  const areas = sheet.layers.filter((layer) => !isCellFormat(layer));
  const under = Object.assign(Object.create(sheet), { layers: areas }) as Sheet;
  const formats = sheet.layers.filter(isCellFormat).flatMap(({ area: { row, column } }) => {
    const [own, other] = [sheet, under].map((each) => each.format(row, column, "NumberFormat"));
    return own === (other ?? "General") ? [] : `${row},${column} ${own}`;
  });
  const { properties, settings, columnWidths, rowHeights, filter, charts } = sheet;
  const maps = [properties, settings, columnWidths, rowHeights].map((map) => [...map].sort());
  const drawn = charts.map(({ type, series, settings }) => [type, series, settings]);
  return [sheet.visibility, areas, [...new Set(formats)].sort(), maps, filter, drawn];
}

/** Everything about each sheet, in tab order, as text that is quick to compare. */
export function stateOf(book: Book): string[][] {
  return book.sheets.map((sheet) => [
    sheet.name,
    cellsOf(sheet).join("\n"),
    JSON.stringify(looksOf(sheet)),
  ]);
}

/** The cells of the sheets on show, by name. */
export function shownCells(book: Book): Record<string, string> {
  const shown = book.sheets.filter(({ visibility }) => visibility === "Visible");
  return Object.fromEntries(shown.map((sheet) => [sheet.name, cellsOf(sheet).join("\n")]));
}
