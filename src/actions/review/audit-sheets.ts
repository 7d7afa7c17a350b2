import type { CellValue } from "../../formats/cells";
import { cellAt } from "../../formats/rows";
import type { Task } from "../../formats/task";
import type { Place } from "../../norms/term";
import { placeKey } from "../../sheets/address";
import type { Figure } from "../../sheets/book/calculation-sheet";
import type { SheetChange } from "../../sheets/book/history";
import { sealOf } from "../../sheets/book/seal";
import type { Cell, SheetData } from "../../sheets/sheet-data";
import type { Calculation } from "../calculate";
import type { Workbook } from "../workbook";
import { Alignment, filledColumns, valueOf, type Cells } from "./audit-alignment";
import type { AddIn, Surroundings } from "./audit-evaluation";
import type { Recorded } from "./audit-record";
import { meaningOf, piecesOf, placesIn, type Reference } from "./audit-references";

/** A calculation sheet as Liquida writes it today, beside the workbook's. */
export interface Compared {
  readonly today: SheetData;
  /** In the workbook. */
  readonly name: string;
  readonly cells: Cells;
  readonly figures: readonly Figure[];
  readonly isResult: boolean;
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
  seal: string,
): boolean {
  return isStale || !recorded.hasSeals ? recorded.layout > 1 : recorded.sealOf(name) === seal;
}

export function compared(
  sheet: Pick<Compared, "today" | "name" | "cells" | "figures" | "isResult" | "changes">,
  recorded: Recorded,
  isStale: boolean,
): Compared {
  const { today, name, cells, figures } = sheet;
  const current = isCurrent(recorded, isStale, name, sealOf(today.cells));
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

/** Reads the workbook's formulas in terms of today's cells. */
export class Translation implements Surroundings {
  private readonly sheets: ReadonlyMap<string, Compared>;
  private readonly toToday = new Map<string, { place: Place; cell: Cell }>();

  constructor(
    sheets: readonly Compared[],
    private readonly subject: Calculation,
    readonly addIn?: AddIn,
  ) {
    this.sheets = new Map(sheets.map((sheet) => [sheet.name.toUpperCase(), sheet]));
    for (const [name, { today, alignment }] of this.sheets) {
      const sheet = today.name.toUpperCase();
      today.cells.forEach((cells, row) =>
        cells.forEach((cell, column) => {
          const there = alignment.find({ row, column });
          const place = { sheet, row, column };
          if (there) this.toToday.set(placeKey({ sheet: name, ...there }), { place, cell });
        }),
      );
    }
  }

  /** Whether the workbook's formula does what today's does, with the same figures. */
  isSame(theirs: string, theirSheet: string, ours: string, ourSheet: string): boolean {
    const [found, expected] = [piecesOf(theirs, theirSheet), piecesOf(ours, ourSheet)];
    const translated = meaningOf(found, (place) => {
      if (!this.sheets.has(place.sheet)) return placeKey(place);
      const today = this.toToday.get(placeKey(place));
      return today ? placeKey(today.place) : "?";
    });
    return translated === meaningOf(expected, placeKey);
  }

  /** The engine's figures, where it has them. */
  valuesIn(reference: Reference): CellValue[] {
    const { sheet } = reference.first;
    const table = this.subject.data.tables.find((one) => one.sheet.toUpperCase() === sheet);
    const [cells, inputs] = [this.sheets.get(sheet)?.cells, table?.layout?.source.grid ?? []];
    return placesIn(reference, (cells ?? inputs).length).map((place) =>
      cells
        ? valueOf(this.toToday.get(placeKey(place))?.cell ?? cells[place.row]?.[place.column])
        : (cellAt(inputs, place.row, place.column) ?? null),
    );
  }
}
