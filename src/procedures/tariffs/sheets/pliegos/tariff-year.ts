import type { Day } from "../../../../core/calendar";
import { keyOf } from "../../../../core/grouping";
import { constant, type Term } from "../../../../core/term";
import { dayText, quoted } from "../../../../core/wording";
import type { Book } from "../../../../sheets/book/book";
import type { Block, ColumnSheet } from "../../../../sheets/book/column-sheet";
import type { Meaning } from "../../../../sheets/book/meaning";
import type { FindingCode } from "../../../../tables/finding-codes";
import { locate, type Location } from "../../../../tables/location";
import { nearest } from "../../../../tables/read/names";
import { setCell, type Remedy } from "../../../../tables/remedy";
import type { Fields, Located, Row, TableDefinition } from "../../../../tables/table";
import { TARIFF_CODES } from "../../finding-codes";
import { sourceText, type DatedRow, type DatedTable, type Dating } from "../../tables/dated-table";
import { asLoaded, isBundled, type Tariffs } from "../../tables/tariffs";
import { liveValues, type ValueOf } from "../tariff-sources";
import { stepLabel, type Calendar, type Step, type UpdateContext } from "./pliego-dates";

/** Stands for a missing figure, so that the rest of what is missing can be reported too. */
export const UNKNOWN = constant(1);

/** One subject of a cuadro through the year. */
export interface Tracked<R> {
  /** Its first edition of the year, for its names. */
  readonly row: R;
  readonly sources: string;
  /** Undefined before its first edition. */
  at(step: Step): R | undefined;
}

/** What every sheet of the pliegos works with. */
export class TariffScope {
  readonly book: Book;
  readonly value: ValueOf;
  private readonly said = new Set<string>();

  constructor(
    readonly context: UpdateContext,
    readonly tariffs: Tariffs,
    readonly calendar: Calendar,
  ) {
    this.book = context.book;
    this.value = liveValues(context.book.inputs);
  }

  /** Once, however many figures run into it. */
  report(
    code: FindingCode,
    where: Location,
    message: string,
    topic = message,
    remedy?: Remedy,
  ): void {
    const key = keyOf(code, where.sheet, where.line, topic);
    if (!this.said.has(key)) this.context.findings.add(code, where, message, remedy);
    this.said.add(key);
  }

  watch(row: Located, ...fields: string[]): void {
    if (!isBundled(row)) this.book.inputs.watch(asLoaded(row), ...fields);
  }

  placeOf(row: Located): Location {
    return isBundled(row) ? { sheet: row.layout.definition.name } : locate(row);
  }

  unknownName(
    row: Located,
    field: string,
    name: string,
    known: readonly string[],
    what: string,
  ): void {
    const guess = nearest(name, known);
    const fix = guess ? `¿Quiso decir «${guess}»?` : "Escríbalo como en la resolución.";
    const message = `${quoted(name)} no es ${what}. ${fix}`;
    const remedy = isBundled(row) ? undefined : setCell(row, field, guess);
    this.report(TARIFF_CODES.NOMBRE_DESCONOCIDO, locate(row, field), message, message, remedy);
  }

  lacks(table: DatedTable, what: string, day: Day): void {
    const isEmpty = this.tariffs.inForce(table, day).length === 0;
    const message = `Ninguna resolución conocida da ${isEmpty ? `la tabla ${table.name}` : what} para el ${dayText(day)}. Cargue la que rige en esa fecha. ${table.description}`;
    this.report(
      TARIFF_CODES.SIN_TARIFA_VIGENTE,
      { sheet: table.name },
      message,
      isEmpty ? "" : what,
    );
  }

  /** A formula or a base value. The factor last applied would mean nothing under another one. */
  fixed<F extends Fields>(
    table: DatedTable<F>,
    identity: string,
    what: string,
  ): DatedRow<F> | undefined {
    const days = [...this.calendar.steps.map(({ day }) => day), this.calendar.lastDay];
    const rows = days.map((day) => this.tariffs.find(table, identity, day));
    const gap = days.find((_, index) => !rows[index]);
    const change = rows.find((row) => row !== rows[0]);
    if (gap !== undefined) this.lacks(table, what, gap);
    else if (change) {
      const message = `Esta fila cambia ${what} dentro del año tarifario, y los factores dejarían de ser comparables. Haga que rija desde el 1 de mayo.`;
      this.report(TARIFF_CODES.FORMULA_CAMBIA, this.placeOf(change), message);
    }
    return rows[0];
  }

  /** Every subject that has a value at some time of the year. */
  follow<F extends Fields>(
    table: DatedTable<F>,
    wanted: (row: DatedRow<F>) => boolean = () => true,
  ): Tracked<DatedRow<F>>[] {
    return [...this.tariffs.subjects(table).keys()].flatMap((identity) => {
      const at = ({ day }: Step): DatedRow<F> | undefined =>
        this.tariffs.find(table, identity, day);
      const editions = [...new Set(this.calendar.steps.flatMap((step) => at(step) ?? []))];
      const [row] = editions;
      return row && wanted(row) ? [{ row, sources: editions.map(sourceText).join("; "), at }] : [];
    });
  }

  /** As `follow`, but a subject that runs out is an error. */
  track<F extends Fields>(
    table: DatedTable<F>,
    wanted: (row: DatedRow<F>) => boolean = () => true,
  ): Tracked<DatedRow<F>>[] {
    const { steps, first, lastDay } = this.calendar;
    const describe = (row: DatedRow<F>): string =>
      `el valor de ${quoted(table.subject.map((key) => String(row[key])).join(", "))}`;
    for (const row of this.tariffs.lapsed(table, first.day).filter(wanted))
      this.lacks(table, describe(row), first.day);
    const items = this.follow(table, wanted);
    for (const item of items) {
      const identity = table.identity(item.row);
      const ended = steps
        .flatMap((step) => item.at(step) ?? [])
        .find(({ to }) => to < lastDay && !this.tariffs.find(table, identity, to + 1));
      if (ended) this.lacks(table, describe(item.row), ended.to + 1);
    }
    return items;
  }

  /** An input table's rows of this tariff year. The others are reported once. */
  ofThisYear<F extends Fields>(
    table: TableDefinition<F>,
    yearOf: (row: Row<F>) => number,
  ): Row<F>[] {
    const { year } = this.calendar;
    const { rows } = this.context.data.table(table);
    const stray = rows.find((row) => yearOf(row) !== year);
    const message = `No se usan las filas ajenas al año tarifario ${year}, como esta.`;
    if (stray) this.report("FUERA_DE_PERIODO", locate(stray), message);
    return rows.filter((row) => yearOf(row) === year);
  }

  /** As `track`, for what no pliego can do without. */
  require<F extends Fields>(
    table: DatedTable<F>,
    what: string,
    wanted?: (row: DatedRow<F>) => boolean,
  ): Tracked<DatedRow<F>>[] {
    const items = this.track(table, wanted);
    const { first } = this.calendar;
    if (!items.some((item) => item.at(first))) this.lacks(table, what, first.day);
    return items;
  }

  /** Yearly rows among four-year ones: when they run out, the rest of their table hides the gap. */
  noteExpired<F extends Fields>(
    table: DatedTable<F>,
    name: (row: DatedRow<F>) => string | undefined,
  ): void {
    for (const editions of this.tariffs.subjects(table).values()) {
      const last = editions.at(-1);
      const what = last && last.to < this.calendar.first.day ? name(last) : undefined;
      if (!last || !what) continue;
      const message = `${quoted(what)} rigió hasta el ${dayText(last.to)} y no figura en estos pliegos. Si continúa, cargue su nuevo valor.`;
      this.report(TARIFF_CODES.TARIFA_OMITIDA, { sheet: table.name }, message);
    }
  }

  /** A base from an earlier year has moved already: 1 May takes May's factor, not 1. */
  opening(base: Dating | undefined, mayFactor: () => Term): Term {
    return base && base.from < this.calendar.first.day ? mayFactor() : constant(1);
  }

  /** A column for each step. */
  overSteps<T>(
    sheet: ColumnSheet<T>,
    meaning: Meaning,
    compute: (item: T, step: Step, done: Block<T, Step>) => Term | undefined,
  ): Block<T, Step> {
    return sheet.block(meaning, this.calendar.steps, stepLabel, compute);
  }
}
