import { isBlank, isCellError, NO_RESULT, type CellValue } from "../cells";
import { kindOf, type FindingCode } from "../finding-codes";
import { Problem, type Findings } from "../findings";
import { locate } from "../location";
import { setCell } from "../remedy";
import { cellAt } from "../rows";
import type { Column, ColumnContext, Field, Layout, Row } from "../table";
import { ComputedBlanks } from "./computed-blanks";
import { evidenceOf } from "./number-text";

type Cell = CellValue | undefined;

const NOT_CALCULATED = `La fórmula se guardó sin calcular (${NO_RESULT.error}). Abra el archivo en Excel, habilite la edición y guárdelo de nuevo, o escriba el dato.`;

/** Gives the value, null for a blank that is allowed, or what is wrong. */
export function cellReader<T>(
  field: Field<T>,
  column: ColumnContext,
): (cell: Cell) => T | null | Problem {
  const read = field.type.readerFor(column);
  const dashIsBlank = !field.required && field.type.kind !== "text";
  const blank = field.required
    ? new Problem("OBLIGATORIO", `Falta el dato, que es obligatorio. ${field.help}`)
    : null;
  return (cell) => {
    if (isCellError(cell)) {
      return new Problem(
        "CELDA_CON_ERROR",
        cell.error === NO_RESULT.error
          ? NOT_CALCULATED
          : `La celda no tiene un valor (${cell.error}). Corrija su fórmula o escriba el dato.`,
      );
    }
    if (cell === null || cell === undefined || isBlank(cell)) return blank;
    return dashIsBlank && cell === "-" ? blank : read(cell);
  };
}

type RowTest = (index: number) => boolean;

/** In their cells, a row that is no record is blank. */
function columnContexts(layout: Layout, isRecord: RowTest): (key: string) => ColumnContext {
  const { grid, dateSystem, notation } = layout.source;
  const { fields } = layout.definition;
  const cellsOf = (key: string): Column => {
    const column = layout.columns[key] ?? -1;
    return {
      length: grid.length,
      at: (index) => (isRecord(index) ? cellAt(grid, index, column) : undefined),
    };
  };
  const tableUsesComma = (): boolean =>
    Object.keys(fields).some(
      (key) => fields[key]?.type.kind === "number" && evidenceOf(cellsOf(key)).notation === "comma",
    );
  return (key) => ({
    header: fields[key]?.header ?? key,
    cells: cellsOf(key),
    dateSystem,
    tableUsesComma,
    notation,
  });
}

const marks = new Map<FindingCode, Problem>();

/** What a rejected row keeps: the code alone, since millions of messages would fill the memory. */
function markOf({ code }: Problem): Problem {
  const mark = marks.get(code) ?? new Problem(code, "");
  marks.set(code, mark);
  return mark;
}

const MOST_REMEMBERED = 500_000;

/** A cell already read, and the one that last came under it. */
interface Known {
  readonly cell: Cell;
  readonly value: unknown;
  below: Known | undefined;
}

/** The codes read so far, by field. The files of one table share them, as they share their supplies. */
export type KnownCodes = Map<Field, Map<Cell, Known>>;

function memoryFor(field: Field, codes: KnownCodes): Map<Cell, Known> | undefined {
  if (field.type.kind === "number") return undefined;
  // How a date reads depends on its own file.
  if (field.type.kind !== "code") return new Map();
  return codes.get(field) ?? codes.set(field, new Map()).get(field);
}

/**
 * Reads down one column. Most cells repeat the one above, and codes and dates come from a short
 * list, so each is read once and its rows share the value.
 */
class ColumnReader {
  /** Why the last cell could not be read, or a doubt about it. */
  problem: Problem | undefined;
  isUnreadable = false;
  private above: Cell = { error: "" };
  private last: Known | undefined;

  constructor(
    readonly key: string,
    readonly column: number,
    private readonly review: Field["type"]["review"],
    private readonly read: (cell: Cell) => unknown,
    private readonly known: Map<Cell, Known> | undefined,
  ) {}

  /** `draft` holds the values of the row above. */
  readInto(draft: Record<string, unknown>, cell: Cell): void {
    if (cell === this.above) return;
    this.above = cell;
    const value = this.valueOf(cell);
    draft[this.key] = value instanceof Problem ? markOf(value) : value;
    this.isUnreadable = value instanceof Problem;
    if (value instanceof Problem) this.problem = value;
    else this.problem = value === null ? undefined : this.review?.(value);
  }

  private valueOf(cell: Cell): unknown {
    const { known, last } = this;
    if (!known) return this.read(cell);
    // Each month lists its supplies in the same order, which spares searching among thousands.
    let found = last?.below && last.below.cell === cell ? last.below : known.get(cell);
    if (!found) {
      if (known.size >= MOST_REMEMBERED) return this.read(cell);
      known.set(cell, (found = { cell, value: this.read(cell), below: undefined }));
    }
    if (last) last.below = found;
    this.last = found;
    return found.value;
  }
}

/** Reads the given rows of a source, one at a time, into `rows` and `rejected`. */
export class RowReader {
  readonly rows: Row[] = [];
  readonly rejected: Row[] = [];
  readonly blanks: ComputedBlanks;
  private readonly columns: readonly ColumnReader[];
  private readonly doubted = new Set<string>();
  private readonly draft: Record<string, unknown> & { layout: Layout; line: number };

  /** `filled` is `layout` with its blocks filled; rows point at the cells as they came. */
  constructor(
    layout: Layout,
    private readonly filled: Layout,
    isRecord: RowTest,
    private readonly findings: Findings,
    codes: KnownCodes,
  ) {
    this.blanks = new ComputedBlanks(layout);
    const contextOf = columnContexts(layout, isRecord);
    const fields = Object.entries(layout.definition.fields);
    this.columns = fields.map(
      ([key, field]) =>
        new ColumnReader(
          key,
          layout.columns[key] ?? -1,
          field.type.review?.bind(field.type),
          cellReader(field, contextOf(key)),
          memoryFor(field, codes),
        ),
    );
    // Copies of a parsed object keep their fields inline: half the memory of one grown key by key.
    const keys = ["layout", "line", ...fields.map(([key]) => key)];
    const shape = JSON.stringify(Object.fromEntries(keys.map((key) => [key, null])));
    this.draft = JSON.parse(shape) as RowReader["draft"];
    this.draft.layout = layout;
  }

  read(index: number): void {
    const { grid } = this.filled.source;
    const { draft } = this;
    draft.line = index + 1;
    let isSound = true;
    for (const reader of this.columns) {
      reader.readInto(draft, cellAt(grid, index, reader.column));
      if (reader.problem) this.report(reader, reader.problem);
      if (reader.isUnreadable) isSound = false;
    }
    (isSound ? this.rows : this.rejected).push({ ...draft });
  }

  private report({ key, isUnreadable }: ColumnReader, { code, message, meant }: Problem): void {
    const { draft } = this;
    if (code === "OBLIGATORIO" && this.blanks.takes(draft, key)) return;
    if (kindOf(code).oncePerValue) {
      if (this.doubted.has(`${key} ${message}`)) return;
      this.doubted.add(`${key} ${message}`);
    }
    // A cell that shows an error has a formula, which a value would destroy.
    const isMendable = meant !== undefined || (isUnreadable && code !== "CELDA_CON_ERROR");
    const remedy = isMendable ? setCell(draft, key, meant) : undefined;
    this.findings.add(code, locate(draft, key), message, remedy);
  }
}
