import { toNumber } from "../../core/decimal";
import { minus, round, sum } from "../../core/term";
import type { Book } from "../book/book";
import { ColumnSheet, type Column, type Rows } from "../book/column-sheet";
import { meaning, type Unit } from "../book/meaning";
import type { Canvas, SheetHeading } from "../canvas";
import { area, type SheetData } from "../sheet-data";
import { heightFor, STYLES } from "../theme";
import type { Bridge, Line, Step } from "./bridge";

export interface LinePlan<T> extends Line {
  readonly numeral: string;
  readonly of: Column<T>;
}

export interface LegPlan<T> {
  /** In the order of attribution. Unrounded, they add up to the gap between the two levels. */
  readonly causes: readonly (LinePlan<T> & { readonly definition: string })[];
  /** For a second leg, whose rounding needs a name of its own. */
  readonly rounding?: Line;
  /** Rounded as it is published. Every other line is rounded here. */
  readonly to: LinePlan<T>;
}

/** What a procedure declares of a bridge. */
export interface BridgePlan<T> extends SheetHeading, Pick<Bridge, "table" | "places"> {
  readonly rows: Rows<T>;
  readonly keys: (item: T) => Bridge["keys"];
  readonly detail?: (item: T) => string;
  readonly unit: Unit;
  readonly from: LinePlan<T>;
  readonly legs: readonly LegPlan<T>[];
}

export interface Bridges<T> {
  /** The cells of the first level, for a summary to show. */
  readonly opening: Column<T>;
  readonly of: (item: T) => Bridge;
}

const ROUNDING: Line = { key: "por_redondeo", label: "Redondeo" };
const ROUNDING_DEFINITION = "Lo que deja el redondeo de las cifras publicadas y de cada causa.";

/** An inner rounding at this many more places keeps binary noise from deciding an exact half. */
const GUARD_PLACES = 4;

/** The causes' definitions stand under the rows, where they take no room from the frozen heading. */
class BridgeSheet<T> extends ColumnSheet<T> {
  constructor(
    heading: SheetHeading,
    private readonly plan: BridgePlan<T>,
  ) {
    super(heading, plan.rows);
  }

  override draw(canvas: Canvas): Partial<SheetData> {
    const view = super.draw(canvas);
    const top = (this.figures.at(-1)?.row ?? 0) + 2;
    const causes = this.plan.legs.flatMap((leg) => leg.causes);
    causes.forEach(({ label, definition }, index) => {
      const [row, text] = [top + index, `${index + 1}. ${label}. ${definition}`];
      canvas.set(row, 0, text);
      canvas.merge(area(row, 0, 1, canvas.columns.length));
      canvas.style(area(row, 0), STYLES.note);
      canvas.rowHeights[row] = heightFor([[text, canvas.width]], STYLES.note.fontSize);
    });
    return view;
  }
}

/** A result sheet with a row for each item, whose columns add up as they are shown. */
export function layOutBridge<T>(book: Book, plan: BridgePlan<T>): Bridges<T> {
  const { name, title, table, unit, places } = plan;
  const note = `${plan.note} Las causas se atribuyen en el orden de las columnas y se definen al pie; con el redondeo, suman exactamente la variación.`;
  const sheet = book.add(
    { name, title, note, isResult: true, isAside: true },
    (heading) => new BridgeSheet(heading, plan),
  );
  const columns: (Omit<Step, "value"> & { readonly cell: Column<T> })[] = [];
  const add = (kind: Step["kind"], { numeral, of, ...line }: LinePlan<T>): Column<T> => {
    const cell = sheet.column(meaning(line.label, unit, numeral), of);
    columns.push({ ...line, kind, cell });
    return cell;
  };
  const rounded = (kind: Step["kind"], line: LinePlan<T>): Column<T> =>
    add(kind, {
      ...line,
      of: (item) => round(round(line.of(item), places + GUARD_PLACES), places),
    });
  const opening = rounded("level", plan.from);
  plan.legs.reduce((from, { causes, rounding = ROUNDING, to }) => {
    const parts = causes.map((cause) => rounded("cause", cause));
    add("rounding", {
      ...rounding,
      definition: ROUNDING_DEFINITION,
      numeral: to.numeral,
      of: (item) =>
        round(minus(to.of(item), from(item), sum(parts.map((part) => part(item)))), places),
    });
    return add("level", to);
  }, opening);
  return {
    opening,
    of: (item) => ({
      table,
      keys: plan.keys(item),
      title,
      detail: plan.detail?.(item),
      unit: unit.name,
      places,
      steps: columns.map(({ cell, ...line }) => ({ ...line, value: toNumber(cell(item).value) })),
    }),
  };
}
