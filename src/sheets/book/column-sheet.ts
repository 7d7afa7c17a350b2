import { at, type Place, type Series, type Term } from "../../core/term";
import { BODY_ROW, type Canvas, type SheetHeading } from "../canvas";
import { area, type SheetData } from "../sheet-data";
import { COLORS, heightFor, STYLES } from "../theme";
import { CalculationSheet } from "./calculation-sheet";
import type { Meaning } from "./meaning";

/** A column that says whose row this is. */
export interface KeyColumn<T> {
  readonly label: string;
  readonly width: number;
  readonly of: (item: T) => string | number | null;
}

export interface Rows<T> {
  readonly items: readonly T[];
  /** The first one also groups the rows: a line is drawn where its value changes. */
  readonly keys: readonly KeyColumn<T>[];
  readonly isTotal?: (item: T) => boolean;
}

export type Column<T> = (item: T) => Term;

/** Columns of one meaning, side by side: one for each month, year or level. */
export interface Block<T, K> {
  /** Undefined where the cell was left blank. */
  find(item: T, key: K): Term | undefined;
  at(item: T, key: K): Term;
  row(item: T, keys?: readonly K[]): Series;
}

interface Group {
  readonly meaning: Meaning;
  readonly first: number;
  /** A lone column has none: its meaning is its label. */
  readonly labels?: readonly string[];
}

const [GROUP_ROW, LABEL_ROW, UNIT_ROW, FIRST_ROW] = [
  BODY_ROW,
  BODY_ROW + 1,
  BODY_ROW + 2,
  BODY_ROW + 3,
];

/** Past this many columns a centred label would be off the screen. */
const CENTRED_COLUMNS = 4;

/** In characters. */
const SCREEN_WIDTH = 140;

/** A row for each item and a column for each figure, each column described once. */
export class ColumnSheet<T> extends CalculationSheet {
  private readonly groups: Group[] = [];
  private readonly rowOf: ReadonlyMap<T, number>;
  private readonly subjects: ReadonlyMap<T, string>;
  private width: number;

  constructor(
    heading: SheetHeading,
    private readonly rows: Rows<T>,
  ) {
    super(heading);
    this.rowOf = new Map(rows.items.map((item, index) => [item, FIRST_ROW + index]));
    this.subjects = subjectsOf(rows);
    this.width = rows.keys.length;
  }

  keyCell(item: T, column: number): Place {
    return { sheet: this.heading.name, row: this.rowOf.get(item) ?? -1, column };
  }

  /** `above` gives this same column in the rows before. */
  column(meaning: Meaning, compute: (item: T, above: Column<T>) => Term | undefined): Column<T> {
    this.groups.push({ meaning, first: this.width });
    const block = this.fill(meaning, [0], (item, _, done) =>
      compute(item, (other) => done.at(other, 0)),
    );
    return (item) => block.at(item, 0);
  }

  /** `done` gives this same block in the rows before and in the columns to the left. */
  block<K>(
    meaning: Meaning,
    keys: readonly K[],
    label: (key: K) => string,
    compute: (item: T, key: K, done: Block<T, K>) => Term | undefined,
  ): Block<T, K> {
    const labels = keys.map(label);
    if (keys.length > 0) this.groups.push({ meaning, first: this.width, labels });
    return this.fill(meaning, keys, compute, labels);
  }

  private fill<K>(
    meaning: Meaning,
    keys: readonly K[],
    compute: (item: T, key: K, done: Block<T, K>) => Term | undefined,
    labels: readonly string[] = [],
  ): Block<T, K> {
    const cells = new Map(this.rows.items.map((item) => [item, new Map<K, Term>()]));
    const block: Block<T, K> = {
      find: (item, key) => cells.get(item)?.get(key),
      at: (item, key) => block.find(item, key) ?? missing(this.heading.name, meaning),
      row: (item, wanted = keys) => wanted.map((key) => block.at(item, key)),
    };
    for (const [item, row] of this.rowOf) {
      for (const [index, key] of keys.entries()) {
        const term = compute(item, key, block);
        if (!term) continue;
        const [subject, detail] = [this.subjects.get(item), labels[index]];
        cells
          .get(item)
          ?.set(key, this.put({ row, column: this.width + index, term, meaning, subject, detail }));
      }
    }
    this.width += keys.length;
    return block;
  }

  draw(canvas: Canvas): Partial<SheetData> {
    canvas.style(area(GROUP_ROW, 0, 2, this.width), STYLES.header);
    canvas.style(area(UNIT_ROW, 0, 1, this.width), STYLES.units);
    this.drawKeys(canvas);
    for (const group of this.groups) this.drawGroup(canvas, group);
    this.drawRowGroups(canvas);
    this.fitHeadings(canvas);
    // The line of frozen columns cuts through the title, so only a sheet that scrolls sideways gets it.
    const scrolls = canvas.width > SCREEN_WIDTH;
    return { frozen: { rows: FIRST_ROW, columns: scrolls ? this.rows.keys.length : 0 } };
  }

  private drawKeys(canvas: Canvas): void {
    const { items, keys } = this.rows;
    keys.forEach(({ label, width }, column) => {
      canvas.columns.push({ width });
      canvas.set(GROUP_ROW, column, label);
      canvas.merge(area(GROUP_ROW, column, 2));
    });
    for (const [item, row] of this.rowOf)
      canvas.setRow(
        row,
        keys.map((key) => key.of(item)),
      );
    canvas.style(area(GROUP_ROW, 0, 1, keys.length), { align: "left" });
    canvas.style(area(FIRST_ROW, 0, items.length, keys.length), { align: "left" });
  }

  private drawGroup(canvas: Canvas, { meaning, first, labels }: Group): void {
    const { label, unit, numeral } = meaning;
    const count = labels?.length ?? 1;
    canvas.columns.push(...Array.from({ length: count }, () => ({ width: unit.width })));
    canvas.set(GROUP_ROW, first, label);
    canvas.set(UNIT_ROW, first, unitText(unit.name, numeral));
    labels?.forEach((text, index) => canvas.set(LABEL_ROW, first + index, text));
    canvas.merge(area(GROUP_ROW, first, labels ? 1 : 2, count));
    canvas.merge(area(UNIT_ROW, first, 1, count));
    if (count > CENTRED_COLUMNS) {
      for (const row of [GROUP_ROW, UNIT_ROW]) canvas.style(area(row, first), { align: "left" });
    }
    if (labels)
      canvas.style(area(LABEL_ROW, first, 1, count), { align: "right", borderTop: COLORS.line });
    canvas.style(area(FIRST_ROW, first, this.rows.items.length, count), {
      numberFormat: unit.format,
    });
  }

  private drawRowGroups(canvas: Canvas): void {
    const { items, keys, isTotal } = this.rows;
    const groupOf = at(keys, 0).of;
    items.forEach((item, index) => {
      const [row, next] = [area(FIRST_ROW + index, 0, 1, this.width), items[index + 1]];
      if (isTotal) {
        if (isTotal(item)) canvas.style(row, STYLES.total);
      } else if (next === undefined || groupOf(next) !== groupOf(item))
        canvas.style(row, { borderBottom: COLORS.line });
    });
  }

  private fitHeadings(canvas: Canvas): void {
    const widthOf = ({ meaning, labels }: Group): number =>
      meaning.unit.width * (labels?.length ?? 1);
    const labelsOf = (lone: boolean): [string, number][] =>
      this.groups
        .filter((group) => !group.labels === lone)
        .map((group) => [group.meaning.label, widthOf(group) - 1]);
    const keys = this.rows.keys.map(({ label, width }) => [label, width] as const);
    const labelHeight = heightFor([]);
    canvas.rowHeights[LABEL_ROW] = labelHeight;
    canvas.rowHeights[GROUP_ROW] = Math.max(
      heightFor(labelsOf(false)),
      heightFor([...labelsOf(true), ...keys]) - labelHeight,
    );
    canvas.rowHeights[UNIT_ROW] = heightFor(
      this.groups.map((group) => [
        unitText(group.meaning.unit.name, group.meaning.numeral),
        widthOf(group),
      ]),
      STYLES.units.fontSize,
    );
  }
}

/** A first key that is shown once for its block still names every row of it. */
function subjectsOf<T>({ items, keys }: Rows<T>): Map<T, string> {
  let block: string | number | null = null;
  return new Map(
    items.map((item) => {
      const values = keys.map((key, index) =>
        index === 0 ? (block = key.of(item) ?? block) : key.of(item),
      );
      const named = values.map((value, index) =>
        typeof value === "number" ? `${at(keys, index).label} ${value}` : value,
      );
      return [item, named.filter(Boolean).join(", ")];
    }),
  );
}

function unitText(unit: string, numeral: string): string {
  // An article, a cuadro or a resolution ("061, anexo 6") names itself.
  return `${unit} · ${/^[1-9]/.test(numeral) ? "num.\u00a0" : ""}${numeral}`;
}

function missing(sheet: string, meaning: Meaning): never {
  throw new Error(`No cell of "${meaning.label}" on ${sheet} for that row and column`);
}
