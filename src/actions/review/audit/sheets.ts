import type { CellValue } from "../../../tables/cells";
import { cellAt } from "../../../tables/rows";
import type { Task } from "../../../core/task";
import type { Place } from "../../../core/term";
import { placeKey } from "../../../sheets/address";
import type { Figure } from "../../../sheets/book/calculation-sheet";
import type { SheetChange } from "../../../sheets/book/history";
import { sealOf } from "../../../sheets/book/seal";
import type { Cell, SheetData } from "../../../sheets/sheet-data";
import type { Calculation } from "../../calculate";
import type { Workbook } from "../../workbook";
import { Alignment, filledColumns, valueOf, type Cells } from "./alignment";
import type { AddIn, Surroundings } from "./evaluation";
import type { Recorded } from "./record";
import { meaningOf, piecesOf, placesIn, type Reference } from "./references";

/** A calculation sheet as Liquida writes it today, beside the workbook's. */
export interface Compared {
  readonly today: SheetData;
  /** In the workbook. */
  readonly name: string;
  readonly cells: Cells;
  readonly figures: readonly Figure[];
  readonly alignment: Alignment;
  /** Written as today's code writes it, so that any difference is someone's doing. */
  readonly isCurrent: boolean;
  /** Of another design, and still as its seal says. */
  readonly isSealed: boolean;
  readonly changes: readonly SheetChange[];
}

export async function readCells(workbook: Workbook, name: string, task: Task): Promise<Cells> {
  const [grid, formulas] = [await workbook.read(name, task), await workbook.formulas(name, task)];
  return Array.from({ length: Math.max(grid.length, formulas.length) }, (_, row) => {
    const [values = [], written = []] = [grid[row], formulas[row]];
    const length = Math.max(values.length, written.length);
    const cells = Array.from({ length }, (_, column): Cell => {
      const [value = null, formula] = [values[column], written[column]];
      return formula ? { formula, value } : value;
    });
    return cells.slice(0, (filledColumns(cells).at(-1) ?? -1) + 1);
  });
}

/** With other inputs the seals cannot be today's, and only the layout's number is left to go by. */
export function isCurrent(
  recorded: Recorded,
  isStale: boolean,
  name: string,
  seal: () => string,
): boolean {
  return isStale || !recorded.hasSeals ? recorded.layout > 1 : recorded.sealOf(name) === seal();
}

export function compared(
  sheet: Pick<Compared, "today" | "name" | "cells" | "figures" | "changes">,
  recorded: Recorded,
  isStale: boolean,
): Compared {
  const { today, name, cells, figures } = sheet;
  const current = isCurrent(recorded, isStale, name, () => sealOf(today.cells));
  const changes = current ? [] : sheet.changes;
  const dropped = changes.flatMap((change) => change.dropped ?? []);
  const sides = { ours: today.cells, theirs: cells, figures, isCurrent: current, dropped };
  return {
    ...sheet,
    changes,
    isCurrent: current,
    isSealed: !current && recorded.hasSeals && recorded.sealOf(name) === sealOf(cells),
    alignment: new Alignment(sides),
  };
}

/** Today's place for each of the workbook's, with sheets in capitals. */
function placesToday({ name, today, alignment }: Compared): Map<string, Place> {
  const [theirs, sheet] = [name.toUpperCase(), today.name.toUpperCase()];
  const places = new Map<string, Place>();
  for (const row of today.cells.keys()) {
    for (const column of new Set([
      ...alignment.columns.keys(),
      ...filledColumns(today.cells[row]),
    ])) {
      const there = alignment.find({ row, column });
      if (there) places.set(placeKey({ sheet: theirs, ...there }), { sheet, row, column });
    }
  }
  return places;
}

/** Reads the workbook's formulas in terms of today's cells. */
export class Translation implements Surroundings {
  private readonly sheets: ReadonlyMap<string, Compared>;
  /** By sheet and place, for the sheets where something is not in today's place. */
  private readonly moved = new Map<string, ReadonlyMap<string, Place>>();

  constructor(
    sheets: readonly Compared[],
    private readonly subject: Calculation,
    readonly addIn?: AddIn,
  ) {
    this.sheets = new Map(sheets.map((sheet) => [sheet.name.toUpperCase(), sheet]));
    for (const [key, sheet] of this.sheets)
      if (sheet.name !== sheet.today.name || !sheet.alignment.isInPlace)
        this.moved.set(key, placesToday(sheet));
  }

  /** Whether the workbook's formula does what today's does, with the same figures. */
  isSame(theirs: string, theirSheet: string, ours: string, ourSheet: string): boolean {
    if (theirs === ours && !this.mayPointAtMoved(theirs, theirSheet)) return true;
    const translated = meaningOf(piecesOf(theirs, theirSheet), (place) => {
      const today = this.today(place);
      return today ? placeKey(today) : "?";
    });
    return translated === meaningOf(piecesOf(ours, ourSheet), placeKey);
  }

  private mayPointAtMoved(formula: string, sheet: string): boolean {
    const text = `${sheet} ${formula.replaceAll("''", "'")}`.toUpperCase();
    return [...this.moved.keys()].some((name) => text.includes(name));
  }

  private today(place: Place): Place | undefined {
    const places = this.moved.get(place.sheet);
    return places ? places.get(placeKey(place)) : place;
  }

  /** The engine's figures, where it has them. */
  valuesIn(reference: Reference): CellValue[] {
    const sheet = this.sheets.get(reference.first.sheet);
    const table = this.subject.data.tables.find(
      (one) => one.sheet.toUpperCase() === reference.first.sheet,
    );
    const inputs = table?.layout?.source.grid ?? [];
    return placesIn(reference, (sheet?.cells ?? inputs).length).map((place) => {
      if (!sheet) return cellAt(inputs, place.row, place.column) ?? null;
      const today = this.today(place);
      const [cells, { row, column }] = today ? [sheet.today.cells, today] : [sheet.cells, place];
      return valueOf(cells[row]?.[column]);
    });
  }
}
