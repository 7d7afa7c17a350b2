import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils";
import type { Task } from "../core/task";
import { listText } from "../core/wording";
import { CONTROL_SHEET, STAMP_LABELS, type Stamp } from "../sheets/book/control-sheet";
import { BODY_ROW, STATUS_ROW } from "../sheets/canvas";
import { INDEX_SHEET, summaryIn, type Summary } from "../sheets/index-sheet";
import { isOwnSheet } from "../sheets/ownership";
import type { Outcome } from "../sheets/results";
import { isFormula, type Cell, type SheetData } from "../sheets/sheet-data";
import { HEADER_SEARCH_ROWS } from "../tables/read/layout";
import type { Candidate } from "./sources";
import type { Workbook } from "./workbook";

const DIGITS = 16;

/** Steps far above a spreadsheet's noise, whose edges fall on no round figure. Workbooks store the result. */
function stepOf(value: number): number {
  return Math.floor(value * (Math.abs(value) < 97.31 ? 1e5 : 100) + 0.3183);
}

function digestOf(rows: readonly (readonly Cell[])[]): string {
  const steps = rows.slice(BODY_ROW).flatMap((cells, row) =>
    cells.flatMap((cell, column) => {
      const value = isFormula(cell) ? cell.value : cell;
      return typeof value === "number" ? `${row},${column} ${stepOf(value)}` : [];
    }),
  );
  return bytesToHex(sha256(utf8ToBytes(steps.join("\n")))).slice(0, DIGITS);
}

export function summaryOf({ title, highlights }: Outcome, first: SheetData, stamp: Stamp): Summary {
  const data = String(new Map(stamp).get(STAMP_LABELS.fingerprint)).slice(0, DIGITS);
  return { title, highlights, sheet: first.name, figures: digestOf(first.cells), data };
}

/** That of the liquidation which the sheets hold. It costs no further reading. */
export function previousSummary(sheets: readonly Candidate[], index: string): Summary | undefined {
  const head = sheets.find((sheet) => sheet.head.name === index)?.head;
  return head && summaryIn(head.grid.slice(0, HEADER_SEARCH_ROWS));
}

/** What a liquidation changed, in a sentence or two. */
export function changesText(before: Summary, after: Summary): string {
  if (before.title !== after.title) return `Reemplaza a «${before.title}».`;
  const was = new Map(before.highlights);
  const moved = after.highlights.flatMap(([label, text]) =>
    was.has(label) && was.get(label) !== text
      ? `${label} pasa de ${was.get(label) ?? ""} a ${text}`
      : [],
  );
  if (moved.length > 0) return `Desde la liquidación anterior: ${listText(moved)}.`;
  if (before.figures !== after.figures)
    return `Los totales son los de la liquidación anterior, pero cambian cifras de ${after.sheet}.`;
  return before.data === after.data
    ? "Nada cambió desde la liquidación anterior."
    : `Cambiaron datos desde la liquidación anterior, pero no las cifras de ${after.sheet}.`;
}

export interface Stored {
  /** None in a workbook that has no index. */
  readonly summary?: Summary;
  /** Its results still show the figures that it gave, and no guard has tripped. */
  readonly isCurrent: boolean;
}

/** The liquidation that a workbook holds, if any. It reads no input, so it is quick in any workbook. */
export async function storedLiquidation(
  workbook: Workbook,
  task: Task,
): Promise<Stored | undefined> {
  const names = await workbook.sheetNames();
  const ownHead = async (wanted: string): ReturnType<Workbook["read"]> => {
    for (const name of names.filter((one) => one.startsWith(wanted))) {
      const grid = await workbook.read(name, task, HEADER_SEARCH_ROWS);
      if (isOwnSheet(name, grid)) return grid;
    }
    return [];
  };
  const summary = summaryIn(await ownHead(INDEX_SHEET));
  if (!summary) return (await ownHead(CONTROL_SHEET)).length > 0 ? { isCurrent: false } : undefined;
  const grid = names.includes(summary.sheet) ? await workbook.read(summary.sheet, task) : [];
  return { summary, isCurrent: !grid[STATUS_ROW]?.[0] && digestOf(grid) === summary.figures };
}
