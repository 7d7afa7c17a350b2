import { isCellError, type CellValue, type Grid } from "../tables/cells";
import type { Findings } from "../tables/findings";
import type { Task } from "../core/task";
import { countText } from "../core/wording";
import { cellAddress } from "../sheets/address";
import { STATUS_ROW } from "../sheets/canvas";
import { isFormula, MAX_ROWS, type SheetData } from "../sheets/sheet-data";
import type { Workbook } from "./workbook";

interface Difference {
  readonly row: number;
  readonly column: number;
  readonly expected: CellValue;
  readonly found: CellValue;
}

/** Allows for a spreadsheet's binary arithmetic, and for far less than any published decimal. */
export function agrees(expected: CellValue, found: CellValue): boolean {
  if (typeof expected !== "number") return (found ?? "") === (expected ?? "");
  return (
    typeof found === "number" && Math.abs(found - expected) <= 1e-6 + Math.abs(expected) * 1e-12
  );
}

/** The formulas whose result in `grid` is not the engine's figure. */
export function differences(sheet: SheetData, grid: Grid): Difference[] {
  return sheet.cells.flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      if (!isFormula(cell)) return [];
      const [expected, found] = [cell.value ?? null, grid[row]?.[column] ?? null];
      return agrees(expected, found) ? [] : [{ row, column, expected, found }];
    }),
  );
}

export function shown(value: CellValue): string {
  return isCellError(value) ? value.error : value === null || value === "" ? "nada" : String(value);
}

/** Reads once, or as often as the host needs for a wrong answer to be believed. */
export function readSettled<T>(
  workbook: Workbook,
  read: () => Promise<T>,
  isRight: (answer: T) => boolean,
  task: Task,
): Promise<T> {
  return workbook.readUntil ? workbook.readUntil(read, isRight, task) : read();
}

/** By sheet. */
async function readDifferences(
  workbook: Workbook,
  sheets: readonly SheetData[],
  task: Task,
): Promise<Difference[][]> {
  const grids = await workbook.heads?.(
    sheets.map(({ name }) => name),
    task,
    MAX_ROWS,
  );
  const found: Difference[][] = [];
  for (const [at, sheet] of sheets.entries())
    found.push(differences(sheet, grids?.[at] ?? (await workbook.read(sheet.name, task))));
  return found;
}

const UNVERIFIED =
  "CIFRAS NO VÁLIDAS: al escribirlas, algunas fórmulas no dieron el resultado de Liquida. Vuelva a liquidar.";

/** Reads back what the host calculated. If it is off, the sheets say so too: the pane gets closed. */
export async function verify(
  workbook: Workbook,
  sheets: readonly SheetData[],
  findings: Findings,
  task: Task,
): Promise<void> {
  const found = await readSettled(
    workbook,
    () => readDifferences(workbook, sheets, task),
    (each) => each.every((all) => all.length === 0),
    task,
  );
  for (const [at, sheet] of sheets.entries()) {
    const all = found[at] ?? [];
    const first = all.find(({ row }) => row !== STATUS_ROW) ?? all[0];
    if (!first) continue;
    findings.add(
      "RESULTADO_DISTINTO",
      { sheet: sheet.name, line: first.row + 1, column: first.column },
      `${cellAddress(first.row, first.column)} da ${shown(first.found)} y Liquida calcula ${shown(first.expected)} (${countText(all.length, "celda distinta", "celdas distintas")} en la hoja). Active el cálculo automático y vuelva a liquidar con «Fórmulas de Excel».`,
    );
  }
  if (!findings.hasErrors) return;
  for (const { name } of sheets)
    await workbook.edit(name, [{ row: STATUS_ROW, column: 0, cell: UNVERIFIED }], task);
}
