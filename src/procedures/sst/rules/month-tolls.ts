import { firstDayAfter, firstDayOf, type Period } from "../../../core/calendar";
import type { Decimal } from "../../../core/decimal";
import { groupBy, keyOf } from "../../../core/grouping";
import { round, sum, ZERO } from "../../../core/term";
import { dayText } from "../../../core/wording";
import type { FindingCode } from "../../../tables/finding-codes";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import type { RowOf } from "../../../tables/table";
import type { Part } from "../../common/rules/parts";
import { SST_CODES } from "../finding-codes";
import { TOLL_KINDS, type TOLLS } from "../tables/toll-tables";
import { marksOf, PAYEE_HEADER, type Marks } from "./toll-kinds";
import { meanToll, monthOfPliegos, TOLL_PLACES } from "./tolls";

type Pliego = RowOf<typeof TOLLS>;

interface HolderToll extends Marks {
  readonly holder: string;
  readonly toll: Decimal;
  /** The last pliego in force that month. */
  readonly row: Pliego;
  /** Its first pliego, if that starts after the month does: the days before count at zero. */
  readonly lateStart?: Pliego;
}

/** All that one company collects in an area: its own toll and those of its contracts. */
interface PayeeToll {
  readonly payee: string;
  readonly toll: Decimal;
  readonly row: Pliego;
}

/** The tolls of one month at one level of one area, accumulated. */
interface AreaToll {
  /** The holders' tolls added, then weighted and rounded: what a supplier bills. */
  readonly toll: Decimal;
  readonly holders: readonly [HolderToll, ...HolderToll[]];
  /** Each holder's weighted and rounded, then added: the base of formula (13), charges included. */
  readonly holdersTotal: Decimal;
  readonly payees: readonly PayeeToll[];
  /** Those with a toll to be transferred and no company code to receive it. */
  readonly unaddressed: readonly HolderToll[];
  /** The part of `holdersTotal` that is no holder's income. */
  readonly charges: Decimal;
}

export interface Delivery {
  readonly area: number;
  readonly period: Period;
  readonly part: Part;
}

/** Undefined where no pliego of the area is in force that month. */
export type MonthTolls = (delivery: Delivery) => AreaToll | undefined;

function added(tolls: readonly HolderToll[]): Decimal {
  return tolls.reduce((total, { toll }) => total.plus(toll), ZERO.value);
}

function destinations(
  holders: readonly HolderToll[],
): Pick<AreaToll, "payees" | "unaddressed" | "charges"> {
  const incomes = holders.filter(({ kind }) => kind !== TOLL_KINDS.charge);
  return {
    payees: [...groupBy(incomes, ({ payee }) => payee)].flatMap(([payee, own]) =>
      payee === undefined ? [] : { payee, toll: added(own), row: own[0].row },
    ),
    unaddressed: incomes.filter(({ payee, toll }) => payee === undefined && !toll.isZero()),
    charges: added(holders.filter(({ kind }) => kind === TOLL_KINDS.charge)),
  };
}

function areaToll(rows: readonly Pliego[], { period, part }: Delivery): AreaToll | undefined {
  const all = groupBy(rows, (row) => row.holder);
  const begun = rows
    .filter((row) => row.start < firstDayAfter(period))
    .sort((a, b) => a.start - b.start);
  const means = [...groupBy(begun, (row) => row.holder)].map(([holder, own]) => ({
    ...marksOf(all.get(holder) ?? own),
    row: own.at(-1) ?? own[0],
    lateStart: own[0].start > firstDayOf(period) ? own[0] : undefined,
    mean: meanToll(
      monthOfPliegos(
        period,
        own.map((row) => ({ start: row.start, toll: row[part] })),
      ),
    ),
  }));
  const [first, ...others] = means.map(({ mean, ...holder }) => ({
    ...holder,
    holder: holder.row.holder,
    toll: round(mean, TOLL_PLACES).value,
  }));
  if (!first) return undefined;
  return {
    toll: round(sum(means.map(({ mean }) => mean)), TOLL_PLACES).value,
    holders: [first, ...others],
    holdersTotal: added([first, ...others]),
    ...destinations([first, ...others]),
  };
}

/** 056-2020, 5.6.b. */
export function monthTolls(rows: readonly Pliego[]): MonthTolls {
  const byArea = groupBy(rows, (row) => row.area);
  const known = new Map<string, AreaToll | undefined>();
  return (delivery) => {
    const key = keyOf(delivery.area, delivery.period, delivery.part);
    if (!known.has(key)) known.set(key, areaToll(byArea.get(delivery.area) ?? [], delivery));
    return known.get(key);
  };
}

/** One warning for each holder whose toll is taken as zero for part of a month that has energy. */
export function checkLateStarts(
  deliveries: readonly Delivery[],
  tolls: MonthTolls,
  findings: Findings,
): void {
  const late = new Set(
    deliveries.flatMap(
      (delivery) => tolls(delivery)?.holders.flatMap(({ lateStart }) => lateStart ?? []) ?? [],
    ),
  );
  for (const row of late) {
    const message = `El primer pliego de ${row.holder} en el área ${row.area} rige desde el ${dayText(row.start)}, y los días anteriores de ese mes cuentan con peaje cero. Agregue el pliego anterior, o uno con ceros si no lo hubo.`;
    findings.add(SST_CODES.SIN_PEAJE, locate(row, "start"), message);
  }
}

/** One finding for each holder whose toll cannot be transferred. `effect` ends its first sentence. */
export function reportUnaddressed(
  tolls: readonly (AreaToll | undefined)[],
  code: FindingCode,
  effect: string,
  findings: Findings,
): void {
  const all = [...new Set(tolls)].flatMap((area) => area?.unaddressed ?? []);
  for (const [{ row, kind }] of groupBy(all, ({ row }) => keyOf(row.area, row.holder)).values()) {
    const cause =
      kind === TOLL_KINDS.contract
        ? "es un contrato, no una empresa"
        : "no es un código de empresa, de hasta 4 caracteres";
    const message = `${row.holder} ${cause}, ${effect}. Escriba el código de la empresa que cobra su peaje del área ${row.area} en la columna «${PAYEE_HEADER}» de Peajes; agréguela si falta.`;
    findings.add(code, locate(row, "holder"), message, setCell(row, "payee"));
  }
}
