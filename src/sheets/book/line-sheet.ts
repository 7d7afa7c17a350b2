import { at, type Series, type Term } from "../../core/term";
import { BODY_ROW, type Canvas, type SheetHeading } from "../canvas";
import { area, type SheetData } from "../sheet-data";
import { COLORS, STYLES } from "../theme";
import { CalculationSheet } from "./calculation-sheet";
import type { Meaning } from "./meaning";

export interface Line<K> {
  at(key: K): Term;
  readonly all: Series;
}

const LEADING = [
  { label: "Concepto", width: 46 },
  { label: "Unidad", width: 15 },
  { label: "Numeral", width: 10 },
];

/** A row for each figure and a column for each key, for what all holders have in common. */
export class LineSheet<K> extends CalculationSheet {
  private readonly meanings: Meaning[] = [];

  constructor(
    heading: SheetHeading,
    private readonly keys: readonly K[],
    private readonly label: (key: K) => string,
  ) {
    super(heading);
  }

  line(meaning: Meaning, compute: (key: K, index: number) => Term): Line<K> {
    const row = BODY_ROW + this.meanings.push(meaning);
    const all = this.keys.map((key, index) =>
      this.put({
        row,
        column: LEADING.length + index,
        term: compute(key, index),
        meaning,
        detail: this.keys.length > 1 ? this.label(key) : undefined,
      }),
    );
    return { all, at: (key) => at(all, this.keys.indexOf(key)) };
  }

  draw(canvas: Canvas): Partial<SheetData> {
    const width = LEADING.length + this.keys.length;
    canvas.columns.push(
      ...LEADING.map((column) => ({ width: column.width })),
      ...this.keys.map(() => ({ width: 14 })),
    );
    canvas.setRow(BODY_ROW, [
      ...LEADING.map((column) => column.label),
      ...this.keys.map(this.label),
    ]);
    canvas.style(area(BODY_ROW, 0, 1, width), { ...STYLES.header, align: "right" });
    canvas.style(area(BODY_ROW, 0, 1, LEADING.length), { align: "left" });
    this.meanings.forEach(({ label, unit, numeral }, index) => {
      const row = BODY_ROW + 1 + index;
      canvas.setRow(row, [label, unit.name, numeral]);
      canvas.style(area(row, 0, 1, width), { borderBottom: COLORS.line });
      canvas.style(area(row, LEADING.length, 1, this.keys.length), { numberFormat: unit.format });
    });
    return { frozen: { rows: BODY_ROW + 1, columns: 1 } };
  }
}

/** A `LineSheet` with a single column of values. */
export class ValueSheet extends LineSheet<null> {
  constructor(heading: SheetHeading) {
    super(heading, [null], () => "Valor");
  }

  value(meaning: Meaning, term: Term): Term {
    return this.line(meaning, () => term).at(null);
  }
}
