import { groupBy, keyOf } from "../../../core/grouping";
import type { Place } from "../../../core/term";
import {
  CHANGES_CELL,
  changesCell,
  firstGuardIn,
  GUARD_COLUMN,
} from "../../../sheets/book/control-sheet";
import { sealOfGuards } from "../../../sheets/book/seal";
import { STATUS_ROW } from "../../../sheets/canvas";
import { formulaKey } from "../../../sheets/review/formula-text";
import { isFormula, type Cell, type SheetData } from "../../../sheets/sheet-data";
import { agrees, shown } from "../../verify";
import { filledColumns, valueOf, type Cells } from "./alignment";
import { isUncalculated, type Departure, type Differences } from "./departure";
import type { Recorded } from "./record";
import { piecesOf, referencesIn } from "./references";
import { isCurrent, type Translation } from "./sheets";

// Control's labels state versions and row numbers, which may rightly differ; its formulas may not.

interface GuardRow {
  readonly row: number;
  readonly cell: Cell;
  /** Its sheet and what it watches. */
  readonly key: string;
  readonly line: Cell;
}

function guardsIn(cells: Cells): GuardRow[] {
  const first = firstGuardIn(cells);
  return cells.slice(first).flatMap((cells, index) => {
    const [sheet, line = null, cell = null, description] = cells;
    const guard = { row: first + index, cell, line, key: keyOf(sheet, description) };
    return filledColumns(cells).length > 1 ? [guard] : [];
  });
}

/** A guard's formula follows its row when others are inserted above it; its stated row does not. */
export function movedInputs(control: Cells): string[] {
  const moved = guardsIn(control).filter(({ cell, line }) => {
    const watched = isFormula(cell) && /^=IFERROR\(1-\(.*?!\$?[A-Z]+\$?(\d+)=/.exec(cell.formula);
    return watched && typeof line === "number" && Number(watched[1]) !== line;
  });
  return [...new Set(moved.map(({ row }) => shown(valueOf(control[row]?.[0]))))];
}

function departure(at: Place, expected: Cell, found: Cell, isOurs: boolean): Departure[] {
  const about = { ...at, expected, found };
  if (!isFormula(found)) return [{ kind: "replaced", ...about }];
  if (!isOurs) return [{ kind: "edited", ...about }];
  if (isUncalculated(valueOf(found))) return [{ kind: "uncalculated", ...about }];
  return agrees(valueOf(expected), valueOf(found)) ? [] : [{ kind: "figure", ...about }];
}

const keyIn = (cell: Cell): string => (isFormula(cell) ? formulaKey(cell.formula) : "");

/** The warning that heads a sheet. What it shows follows from Control, and its words may change. */
export function statusDepartures(sheet: string, ours: Cells, theirs: Cells): Departure[] {
  const [expected = null, found = null] = [ours[STATUS_ROW]?.[0], theirs[STATUS_ROW]?.[0]];
  const wordless = (cell: Cell): string => keyIn(cell).replace(/"CIFRAS NO VÁLIDAS[^"]*"/, "…");
  const at = { sheet, row: STATUS_ROW, column: 0 };
  const extra = filledColumns(theirs[STATUS_ROW]).filter((column) => column > 0);
  return [
    ...departure(at, expected, found, wordless(expected) === wordless(found)),
    ...extra.map((column): Departure => {
      const cell = theirs[STATUS_ROW]?.[column] ?? null;
      return { kind: "added", ...at, column, expected: null, found: cell };
    }),
  ].filter(({ kind }) => kind !== "figure");
}

/** All that can be asked of a guard that today's code does not write. */
function looksLikeGuard(cell: Cell): boolean {
  if (!isFormula(cell) || !/^= IFERROR \( .* , 1 \)$/.test(keyIn(cell))) return false;
  return referencesIn(piecesOf(cell.formula, "")).length > 0;
}

export function controlDifferences(
  { name: sheet, cells: today }: SheetData,
  cells: Cells,
  translation: Translation,
  recorded: Recorded,
  isStale: boolean,
): Differences {
  const [ours, theirs] = [guardsIn(today), guardsIn(cells)];
  const current = isCurrent(recorded, isStale, sheet, () =>
    sealOfGuards(ours.map(({ cell }) => cell)),
  );
  const byKey = groupBy(ours, ({ key, line }) => keyOf(key, line));
  const byFormula = groupBy(isStale ? ours : [], ({ cell }) => keyIn(cell));
  const matched = new Set<GuardRow>();
  const isInStep = current && ours.length === theirs.length;
  const departures = theirs.flatMap(({ row, cell, key, line }, index) => {
    const known = byKey.get(keyOf(key, line)) ?? [];
    const candidates = [...(isInStep ? ours.slice(index, index + 1) : []), ...known];
    const followed = isStale ? (byFormula.get(keyIn(cell)) ?? []) : [];
    const same = [...candidates, ...followed].find(
      (one) =>
        !matched.has(one) &&
        isFormula(cell) &&
        isFormula(one.cell) &&
        translation.isSame(cell.formula, sheet, one.cell.formula, sheet),
    );
    const guard = same ?? candidates[0];
    if (guard && (same || current)) matched.add(guard);
    // One that names its row and its fields has a single spelling.
    const isExcused = !current && !(guard && line !== null) && looksLikeGuard(cell);
    const at = { sheet, row, column: GUARD_COLUMN };
    const expected = guard?.cell ?? { formula: "de un control", value: 0 };
    const place = guard && { ...at, row: guard.row };
    const found = departure(at, expected, cell, Boolean(same) || isExcused);
    return found.map((one): Departure => ({ ...one, today: place }));
  });
  const first = firstGuardIn(cells);
  const total = changesCell(first, (theirs.at(-1)?.row ?? first) - first + 1);
  const [at, found = null] = [
    { sheet, ...CHANGES_CELL },
    cells[CHANGES_CELL.row]?.[CHANGES_CELL.column],
  ];
  const isTotal = [total, today[at.row]?.[at.column] ?? null]
    .slice(0, current ? 2 : 1)
    .some((cell) => keyIn(cell) === keyIn(found));
  departures.push(...departure(at, total, found, isTotal).map((one) => ({ ...one, today: at })));
  departures.push(...statusDepartures(sheet, today, cells));
  const lost = ours.find((guard) => !matched.has(guard));
  if (current && lost && theirs.length < ours.length) {
    const span = { axis: "row", count: ours.length - theirs.length } as const;
    const place = { sheet, row: lost.row, column: 0 };
    departures.push({ kind: "deleted", ...place, today: place, span, expected: null, found: null });
  }
  const differs = !current && (lost !== undefined || theirs.length > matched.size);
  return { departures, unchecked: differs ? [{ kind: "guards", sheet, what: "" }] : [] };
}
