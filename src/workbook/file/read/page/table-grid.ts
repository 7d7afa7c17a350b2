import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { readingsOf } from "../../../../tables/read/number-text";
import type { Budget } from "../budget";
import { checkPosition } from "../refusals";
import { attributeOf } from "./markup";

export type Line = (string | null)[];

export interface PageCell {
  readonly element: Tree.Element;
  readonly text: string;
}

/** Browsers take no wider span. */
const WIDEST_SPAN = 1000;

function spanOf({ element }: PageCell, name: "colspan" | "rowspan"): number {
  const span = Number.parseInt(attributeOf(element, name) ?? "", 10);
  if (span === 0 && name === "rowspan") return Infinity;
  return span > 0 ? span : 1;
}

/** A name, an area or a date holds for each row that it spans. An amount would count twice. */
function holdsForEachRow(text: string): boolean {
  const { point, comma } = readingsOf(text);
  return (point ?? comma) === undefined || /^(\d\d?|(19|20)\d\d(\d\d){0,2})$/.test(text);
}

/** Puts each cell of a group of rows in the column where a browser draws it. */
export function placeCells(rows: readonly (readonly PageCell[])[], budget: Budget): Line[] {
  // By column: the first row that no cell from above covers, and what such a cell says.
  const covers: ({ until: number; text: string | null } | undefined)[] = [];
  return rows.map((cells, row) => {
    const isCovered = (column: number): boolean => (covers[column]?.until ?? 0) > row;
    while (covers.length > 0 && !isCovered(covers.length - 1)) covers.pop();
    const line: Line = Array.from(covers, (cover, at) => (isCovered(at) && cover?.text) || null);
    let column = 0;
    for (const cell of cells) {
      while (isCovered(column)) column += 1;
      const end = column + Math.min(spanOf(cell, "colspan"), WIDEST_SPAN);
      checkPosition("Tabla", row, end - 1);
      while (line.length < end) line.push(null);
      line[column] = cell.text || null;
      const until = row + spanOf(cell, "rowspan");
      const text = until > row + 1 && holdsForEachRow(cell.text) ? cell.text : null;
      for (let at = column; at < end && until > row + 1; at += 1)
        covers[at] = { until, text: at === column ? text : null };
      column = end;
    }
    budget.spendCells(line.length);
    return line;
  });
}
