import { indexBy, keyOf } from "../../../core/grouping";
import type { Figure } from "../../../sheets/book/calculation-sheet";
import { BODY_ROW } from "../../../sheets/canvas";
import { isFormula, type Cell, type FormulaCell, type SheetData } from "../../../sheets/sheet-data";
import { agrees, shown } from "../../verify";
import { filledColumns, isFilled, valueOf, type Position } from "./alignment";
import { isUncalculated, type Departure, type Differences, type Unchecked } from "./departure";
import { evaluate } from "./evaluation";
import { piecesOf, referencesIn } from "./references";
import type { Compared, Translation } from "./sheets";
import { structureOf } from "./structure";

export interface Means {
  readonly translation: Translation;
  /** The host's results are live, and no formula needs working out. */
  readonly calculates: boolean;
  /** The same sheet in the other kind of formula, which is no tampering. */
  readonly twin?: SheetData;
}

const keyAt = ({ row, column }: Position): string => keyOf(row, column);

/** The title, note and mark are wording, which may differ between versions; the rest is compared. */
class SheetAudit implements Differences {
  readonly departures: Departure[] = [];
  readonly unchecked: Unchecked[] = [];
  private readonly figures: ReadonlyMap<string, Figure>;
  private readonly keyedRows: ReadonlySet<number>;
  private readonly visited = new Set<string>();

  constructor(
    private readonly sheet: Compared,
    private readonly means: Means,
  ) {
    this.figures = indexBy(sheet.figures, keyAt);
    this.keyedRows = new Set(sheet.figures.flatMap(({ row, subject }) => (subject ? row : [])));
    const structure = structureOf(sheet, (figure) => this.mayLack(figure));
    this.departures.push(...structure.departures);
    sheet.today.cells.forEach((cells, row) => {
      if (row < BODY_ROW) return;
      for (const column of filledColumns(cells)) {
        const [today, there] = [{ row, column }, sheet.alignment.find({ row, column })];
        if (there) this.compare(cells[column] ?? null, today, there);
        else if (!structure.isDeleted(today)) this.noteAbsent(today);
      }
    });
    sheet.cells.forEach((cells, row) => {
      if (row < BODY_ROW) return;
      for (const column of filledColumns(cells)) {
        const there = { row, column };
        if (!this.visited.has(keyAt(there)) && !structure.isInserted(there)) this.checkExtra(there);
      }
    });
  }

  private note(kind: Unchecked["kind"], what: string): undefined {
    this.unchecked.push({ kind, sheet: this.sheet.name, what });
    return undefined;
  }

  private noteAbsent(today: Position): undefined {
    const figure = this.figures.get(keyAt(today));
    if (figure) return this.note("absent", figure.meaning.label);
    const isKey = this.keyedRows.has(today.row) && this.sheet.alignment.rows.has(today.row);
    return isKey ? this.note("absent", "una columna que nombra las filas") : undefined;
  }

  private isDeclared(kind: "rewritten" | "added", figure: Figure | undefined): boolean {
    return this.sheet.changes.some(
      ({ [kind]: labels }) => labels === "all" || labels?.includes(figure?.meaning.label ?? ""),
    );
  }

  private mayLack(figure: Figure | undefined): boolean {
    return this.sheet.isSealed || this.isDeclared("added", figure);
  }

  private compare(expected: Cell, today: Position, there: Position): void {
    const { name, cells } = this.sheet;
    const found = cells[there.row]?.[there.column] ?? null;
    this.visited.add(keyAt(there));
    const kind = this.kindOf(expected, found, today);
    const place = { sheet: this.sheet.today.name, ...today };
    if (kind) this.departures.push({ kind, sheet: name, ...there, today: place, expected, found });
  }

  private kindOf(expected: Cell, found: Cell, today: Position): Departure["kind"] | undefined {
    const figure = this.figures.get(keyAt(today));
    if (!isFilled(found) && figure && this.mayLack(figure)) return this.noteAbsent(today);
    if (!isFormula(expected)) {
      if (isFormula(found)) return "edited";
      if (agrees(expected, found)) return undefined;
      return !figure && this.isRewording(expected, found, today) ? undefined : "label";
    }
    if (!isFormula(found)) return "replaced";
    if (!this.isOurs(expected, found, today)) {
      if (!this.isRespelling(expected, found, figure)) return "edited";
      this.note("formula", figure?.meaning.label ?? "textos calculados");
    }
    if (isUncalculated(valueOf(found))) return "uncalculated";
    return agrees(valueOf(expected), valueOf(found)) ? undefined : "figure";
  }

  private isOurs(expected: FormulaCell, found: FormulaCell, { row, column }: Position): boolean {
    const { translation, twin } = this.means;
    return [expected, twin?.cells[row]?.[column]].some(
      (cell) =>
        isFormula(cell) &&
        translation.isSame(found.formula, this.sheet.name, cell.formula, this.sheet.today.name),
    );
  }

  /** Another release's formula must still rest on cells, and give the engine's figure. */
  private isRespelling(expected: FormulaCell, found: FormulaCell, figure?: Figure): boolean {
    if (!this.sheet.isSealed && !this.isDeclared("rewritten", figure)) return false;
    const { translation, calculates } = this.means;
    const [pieces, value] = [piecesOf(found.formula, this.sheet.name), valueOf(expected)];
    // An optional input that the case lacks is written as "=0".
    const isConstant = referencesIn(pieces).length === 0 && value !== 0;
    if (isConstant && referencesIn(piecesOf(expected.formula, "")).length > 0) return false;
    if (typeof value !== "number" || (calculates && agrees(value, valueOf(found)))) return true;
    return agrees(value, evaluate(pieces, translation) ?? null);
  }

  /** A row's key, or a column's within its block, is no wording: it says whose figures they are. */
  private isRewording(expected: Cell, found: Cell, { row, column }: Position): boolean {
    const { isCurrent, changes, today, cells, figures } = this.sheet;
    if (isCurrent || typeof expected !== "string" || typeof (found ?? "") !== "string")
      return false;
    const old = shown(valueOf(found));
    const isDetail = figures.some((one) => one.column === column && one.detail === expected);
    if (isDetail || this.keyedRows.has(row))
      return changes.some(({ rekeyed }) => rekeyed?.[old] === expected);
    const isOnce = (all: Compared["cells"], text: Cell): boolean =>
      all.flat().filter((cell) => cell === text).length === 1;
    if (isOnce(today.cells, found) && isOnce(cells, expected)) return false;
    this.note("wording", `«${old}» es hoy «${expected}»`);
    return true;
  }

  private checkExtra(there: Position): void {
    const { name, cells, alignment, isCurrent } = this.sheet;
    const found = cells[there.row]?.[there.column] ?? null;
    const { droppedRows, droppedColumns } = alignment;
    if (droppedRows.includes(there.row) || droppedColumns.includes(there.column))
      this.note("dropped", this.sheet.changes.flatMap(({ dropped = [] }) => dropped).join(", "));
    else if (!isCurrent && typeof found === "string" && /\p{L}{3}/u.test(found))
      this.note("wording", `«${found}» ya no se escribe`);
    else this.departures.push({ kind: "added", sheet: name, ...there, expected: null, found });
  }
}

export function differencesOf(sheet: Compared, means: Means): Differences {
  return new SheetAudit(sheet, means);
}
