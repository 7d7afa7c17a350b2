// What each kind of cuadro is given to read its rows with.
import { numberText, quoted } from "../../../core/wording";
import type { FindingKind } from "../../../tables/finding-kind";
import { TARIFF_CODES } from "../finding-codes";
import type { DatedTable } from "../tables/dated-table";
import { partingsOf, type Parted, type Shape } from "./figures";
import { endsInLegalForm, type KnownNames, type Values } from "./known-names";
import type { Block, Looks } from "./layout";
import { hasFigure, noteIn, resemblesRow, singleSpaced, type Line } from "./lines";
import { firstMovedIfCentred } from "./merged-cells";
import type { Validity } from "./validity";

export interface Cuadro extends Looks {
  readonly name: string;
  read(reader: CuadroReader): void;
}

/** A row for one of the tables, with the line that it comes from. */
export interface Entry {
  readonly table: DatedTable;
  readonly line: Line;
  readonly values: Values;
  /** Where the cuadro itself prints it. */
  readonly validity?: Validity;
}

export interface PrintedRow extends Parted {
  readonly line: Line;
  /** Every way to part its figures. Only a cuadro with blank cells may give more than one. */
  readonly readings: readonly (readonly number[])[];
}

export interface Remark {
  readonly code: FindingKind;
  readonly line: Line;
  readonly message: string;
}

/** What the cuadros of one resolution share. */
export interface Surroundings {
  readonly known: KnownNames;
  /** The whole resolution on one line, for what its articles say. */
  readonly text: string;
  /** The rows of the cuadros already read. */
  readonly entries: (table: DatedTable) => readonly Entry[];
}

export const USE_TABS = "Separe sus celdas con tabulaciones o con dos espacios.";

export class CuadroReader {
  readonly entries: Entry[] = [];
  readonly remarks: Remark[] = [];
  hasLeftOut = false;

  constructor(
    readonly block: Block<Cuadro>,
    readonly around: Surroundings,
  ) {}

  get hasErrors(): boolean {
    return this.remarks.some(({ code }) => code.severity === "error");
  }

  add(table: DatedTable, line: Line, values: Values, validity?: Validity): void {
    this.entries.push({ table, line, values, validity });
  }

  /** The cuadro is not loaded: without one row, its sums would be wrong in silence. */
  fail(line: Line, cause: string): void {
    const message = `No se entiende ${quoted(line.flat)}. ${cause}`;
    this.remarks.push({ code: TARIFF_CODES.LINEA_NO_ENTENDIDA, line, message });
  }

  /** For a row that the others do not depend on: the rest of the cuadro is loaded. */
  leaveOut(line: Line, cause: string): void {
    this.hasLeftOut = true;
    this.warn(line, `No se carga ${quoted(line.flat)}. ${cause}`);
  }

  warn(line: Line, message: string): void {
    this.remarks.push({ code: TARIFF_CODES.LECTURA_DUDOSA, line, message });
  }

  note(line: Line, message: string): void {
    this.remarks.push({ code: TARIFF_CODES.NOTA_DE_LECTURA, line, message });
  }

  /** Lines that were taken for the text under the cuadro, and may be its rows. */
  reportOverlooked(mayBeRow: (line: Line) => boolean = resemblesRow): void {
    for (const line of this.block.after.filter(mayBeRow))
      this.warn(
        line,
        `No se carga ${quoted(line.flat)}, que quedó fuera del cuadro. Si es una de sus filas, corríjala y póngala junto a las demás.`,
      );
  }

  /** Rows follow the merged cell above them. That is a guess if its text could be a centred one. */
  questionMerged<R extends PrintedRow>(
    rows: readonly R[],
    hasText: (row: R) => boolean,
    what: "área" | "titular",
  ): void {
    const row = rows[firstMovedIfCentred(rows.map(hasText)) ?? -1];
    if (row)
      this.warn(
        row.line,
        `Se tomó ${quoted(row.line.flat)} como del ${what} de arriba. Si la publicación centra el ${what} en su celda, esta fila y otras van con la celda de abajo: escriba el ${what} en cada fila y vuelva a leer el texto.`,
      );
  }

  /** The text of a footnote under the cuadro, up to the next one. */
  footnote(call: string): string | undefined {
    const { after } = this.block;
    const start = after.findIndex((line) => noteIn(line)?.call === call);
    if (start < 0) return undefined;
    const rest = after.slice(start);
    const end = rest.findIndex(
      ({ flat }, at) => flat.endsWith(".") || noteIn(rest[at + 1] ?? (rest[0] as Line)),
    );
    return rest
      .slice(0, end + 1)
      .map(({ flat }) => flat)
      .join(" ");
  }

  /** The body's rows. Every other line is reported. */
  rows(shape: Shape, lines: readonly Line[] = this.block.body): PrintedRow[] {
    const rows: PrintedRow[] = [];
    let loose: Line[] = [];
    for (const line of lines) {
      const partings = this.partings(line, shape);
      if (partings.length === 0 && !hasFigure(line)) {
        loose.push(line);
        continue;
      }
      const [first, ...others] = partings;
      const readings = partings.map(({ figures }) => figures);
      if (first && others.every(({ label }) => shape.blanks && label === first.label))
        rows.push(this.withWrappedName(loose, { ...first, line, readings }, shape));
      else
        for (const each of [...loose, line]) this.fail(each, causeOf(each, shape, partings.length));
      loose = [];
    }
    this.reportTrailing(loose, shape);
    for (const { line, label, figures } of rows.filter(({ isDoubtful }) => isDoubtful))
      this.warn(
        line,
        `Se leyó ${numberText(figures.find(Boolean) ?? 0)} para ${quoted(label)}. Si sus primeros dígitos son del nombre, deje dos espacios entre este y el monto.`,
      );
    const wholes = shape.columns.filter((kind) => kind === "whole").length;
    if (wholes > 1 && rows.some(({ line }) => !/\t|\d {2,}\d/.test(line.text)))
      this.note(
        this.block.start,
        "Los mismos espacios separan los miles y las columnas. Coteje los montos cargados con el cuadro.",
      );
    return rows;
  }

  partings(line: Line, shape: Shape): Parted[] {
    return partingsOf(line, shape, (name) => this.around.known.has(name) || endsInLegalForm(name));
  }

  /** A long name takes several lines in a PDF. They are joined where no other reading is left. */
  private withWrappedName(above: readonly Line[], row: PrintedRow, shape: Shape): PrintedRow {
    if (above.length === 0) return row;
    const lines = [...above, row.line];
    const label = singleSpaced([...above.map(({ text }) => text), row.label].join(" "));
    const isOneName =
      row.label === "" ||
      /^\p{Ll}/u.test(row.label) ||
      this.around.known.has(label.replace(/^\d+ /, ""));
    if (isOneName && !lines.some(({ isTabbed }) => isTabbed)) {
      const line = { ...row.line, calls: lines.flatMap(({ calls }) => calls) };
      return { ...row, label, labels: [label], line };
    }
    for (const line of above) this.fail(line, causeOf(line, shape, 0));
    return row;
  }

  /** Words under the last row may be a row that lost its figures, or the text that follows. */
  private reportTrailing(lines: readonly Line[], shape: Shape): void {
    for (const line of lines.filter(({ isTabbed }) => isTabbed))
      this.fail(line, causeOf(line, shape, 0));
    const first = lines.find(({ isTabbed }) => !isTabbed);
    if (first)
      this.warn(
        first,
        `El cuadro se dio por terminado antes de ${quoted(first.flat)}. Si es una de sus filas, complete sus cifras.`,
      );
  }
}

function causeOf(line: Line, { columns, blanks }: Shape, partings: number): string {
  if (partings > 1) return `Sus cifras se pueden separar de varias maneras. ${USE_TABS}`;
  if (!hasFigure(line))
    return "No tiene cifras. Si es parte de un nombre, únala a su fila; si no es del cuadro, bórrela.";
  if (blanks && !line.isTabbed)
    return `Sus montos deben estar en soles enteros${blanks === "beforeLast" ? " y sumar el último" : ""}. Corríjala según la publicación.`;
  const count = columns.length === 1 ? "una cifra" : `${columns.length} cifras`;
  return `Las filas de este cuadro terminan en ${count}. Corríjala según la publicación.`;
}

/** The figures under the given fields' names. */
export function named(fields: readonly string[], figures: readonly number[]): Values {
  return Object.fromEntries(fields.map((field, at) => [field, figures[at] ?? null]));
}

export function columns(count: number, kind: Shape["columns"][number] = "decimal"): Shape {
  return { columns: Array.from({ length: count }, () => kind) };
}

/** A cuadro with one name and its figures in each row. */
export function listOf(
  table: DatedTable,
  key: string,
  fields: readonly string[],
  shape = columns(fields.length),
): Cuadro["read"] {
  return (reader) => {
    for (const { line, label, figures } of reader.rows(shape)) {
      if (label === "") reader.fail(line, "Le falta el nombre.");
      else reader.add(table, line, { [key]: label, ...named(fields, figures) });
    }
  };
}

/** The rows of a cuadro that prints each area once, with the area taken off their labels. */
export function rowsByArea(reader: CuadroReader, shape: Shape): (PrintedRow & { area: number })[] {
  let area: number | undefined;
  const rows = reader.rows(shape);
  // A line that was not understood may be the one with the area.
  if (reader.hasErrors) return [];
  if (!rows.some(({ label }) => /^total/i.test(label)))
    reader.questionMerged(rows, ({ label }) => /^\d+(?: |$)/.test(label), "área");
  return rows.flatMap((row) => {
    const [first = "", ...others] = row.labels;
    const [, printed, rest = first] = /^(\d+)(?: (.*))?$/.exec(first) ?? [];
    const labels = [printed === first ? "" : rest, ...others].filter(Boolean);
    const label = labels.join(" ");
    area = printed ? Number(printed) : area;
    if (area === undefined || label === "") {
      reader.fail(
        row.line,
        label
          ? "No dice de qué área es. Escriba su número al comienzo de la primera fila del área."
          : "Le falta el titular.",
      );
      return [];
    }
    const found = { ...row, labels, label, area };
    // An area printed halfway down its merged cell must not leave its first rows to the one above.
    if (/^total/i.test(label)) area = undefined;
    return found;
  });
}
