import type { ParsedCell } from "./parsed-cell";
import { find, isOn, type XmlNode } from "./xml-tree";

/**
 * Whether the formulas' stored results were calculated. A spreadsheet saves its settings for
 * calculating and asks for no new pass; a library asks for one, or says nothing. Our own writer
 * asks too, and is known by naming neither an engine nor a program.
 */
export function hasTrueResults(workbook: XmlNode, paths: readonly string[]): boolean {
  const settings = find(workbook, "calcPr")?.attributes;
  if (!settings) return false;
  if (!isOn(settings.fullCalcOnLoad)) return isOn(settings.calcCompleted ?? "1");
  return settings.calcId === undefined && !paths.some((path) => path.startsWith("docProps/"));
}

/** Finds the columns in which every formula stores what libraries write for want of a result. */
export class Placeholders {
  /** By column. Null once one of its formulas shows a real result. */
  private readonly rows = new Map<number, number[] | null>();

  /** Takes a cell with a formula. */
  note({ row, column, value }: ParsedCell): void {
    if (value === undefined) return;
    const rows = this.rows.get(column);
    if (value !== 0 && value !== "0" && value !== "") this.rows.set(column, null);
    else if (rows === undefined) this.rows.set(column, [row]);
    else rows?.push(row);
  }

  /** Puts in each one's place what `blank` makes of it. */
  replaceIn<T>(cells: T[][], blank: (cell: T) => T): void {
    for (const [column, rows] of this.rows) {
      for (const row of rows ?? []) {
        const line = cells[row];
        if (line) line[column] = blank(line[column] as T);
      }
    }
  }
}
