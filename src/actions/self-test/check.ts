import { isCellError, type CellValue, type Grid } from "../../tables/cells";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { quoted } from "../../core/wording";
import { cellAddress } from "../../sheets/address";
import { MARK_ROW, ownershipMark } from "../../sheets/ownership";
import type { Cell, SheetData } from "../../sheets/sheet-data";
import { readSettled, shown } from "../verify";
import type { Workbook } from "../workbook";

/** The first row that a check may use, row 5 to the user. Those above mark the sheet as ours. */
export const TOP = 4;

/** What a check works with. It touches no sheet but the two scratch ones, which start absent. */
export interface Bench {
  readonly workbook: Workbook;
  readonly task: Task;
  readonly first: string;
  readonly second: string;
  readonly write: (...sheets: SheetData[]) => Promise<void>;
  /** From `TOP` down. */
  readonly read: (sheet: string) => Promise<Grid>;
}

export interface Check {
  readonly name: string;
  /** Rejects if the host misbehaves. It may give a remark on what it saw. */
  readonly run: (bench: Bench) => Promise<string | void>;
}

export interface CheckGroup {
  readonly title: string;
  readonly checks: readonly Check[];
}

export type Fact = readonly [label: string, value: string];

/** What only one host can say about itself, and check. */
export interface HostChecks {
  readonly facts: readonly Fact[];
  readonly checks: readonly Check[];
}

/** A host that adds checks of its own. */
export interface CheckedWorkbook extends Workbook {
  hostChecks?(): Promise<HostChecks>;
}

export function scratchSheet(
  name: string,
  rows: SheetData["cells"],
  rest: Partial<SheetData> = {},
): SheetData {
  const head = Array.from({ length: TOP }, (_, row): Cell[] =>
    row === MARK_ROW ? [ownershipMark(name)] : [],
  );
  return { name, cells: [...head, ...rows], columns: [], styles: [], ...rest };
}

export function expectThat(holds: boolean, problem: string): void {
  if (!holds) throw new UserError(problem);
}

/** Excel spells an error in the user's language, "#¡VALOR!" for "#VALUE!", but starts it alike. */
function errorKind(error: string): string {
  return error.replace(/[#¡¿]/g, "").slice(0, 3);
}

function isSame(expected: CellValue, found: CellValue): boolean {
  if (isCellError(expected))
    return isCellError(found) && errorKind(found.error) === errorKind(expected.error);
  if (typeof expected !== "number") return (found ?? "") === (expected ?? "");
  return typeof found === "number" && Math.abs(found - expected) <= Math.abs(expected) * 1e-13;
}

function valueText(value: CellValue): string {
  return typeof value === "string" && value !== "" ? quoted(value) : shown(value);
}

/** The first cell that differs, in words. Both grids start at the sheet's row `top`. */
export function differenceOf(expected: Grid, found: Grid, top = TOP): string | undefined {
  for (let row = 0; row < Math.max(expected.length, found.length); row++) {
    const [wanted, held] = [expected[row] ?? [], found[row] ?? []];
    for (let column = 0; column < Math.max(wanted.length, held.length); column++) {
      const [a, b] = [wanted[column] ?? null, held[column] ?? null];
      if (!isSame(a, b))
        return `${cellAddress(top + row, column)} da ${valueText(b)} y debía dar ${valueText(a)}.`;
    }
  }
  return undefined;
}

export async function expectCells(bench: Bench, sheet: string, expected: Grid): Promise<void> {
  const isRight = (grid: Grid): boolean => differenceOf(expected, grid) === undefined;
  const difference = differenceOf(
    expected,
    await readSettled(bench.workbook, () => bench.read(sheet), isRight, bench.task),
  );
  if (difference) throw new UserError(difference);
}
