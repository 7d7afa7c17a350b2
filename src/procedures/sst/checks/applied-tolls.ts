import { decimal, toNumber, type Decimal } from "../../../core/decimal";
import { grouped, groupBy, keyOf, type Group } from "../../../core/grouping";
import { eachGroup, type Steps } from "../../../core/pausable";
import { numberText, periodText } from "../../../core/wording";
import { rowText } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
import { total } from "../../../tables/sense/figure";
import type { Located } from "../../../tables/table";
import { COMMON_CODES } from "../../common/finding-codes";
import { SST_CODES } from "../finding-codes";
import { checkLateStarts, type Delivery } from "../rules/month-tolls";
import { FORMATO_1 } from "../tables/formats/formato1";
import { HOLDER_INVOICES } from "../tables/formats/holder-documents";
import { COLLECTIONS } from "../tables/formats/supplier-documents";
import { TOLLS } from "../tables/toll-tables";
import type { BillingContext } from "./billing-context";
import { tollsOf } from "./sense/subjects";

type Tolled = Located & Delivery & { readonly toll: number };

/** Rows that share their toll and their delivery. */
type Billed = readonly [Tolled, ...Tolled[]];

function compare(
  { findings, tolerances }: BillingContext,
  rows: Billed,
  whose: string,
  weighted: Decimal,
  pliego: Located,
): void {
  const [{ toll, part, period }] = rows;
  if (decimal(toll).minus(weighted).abs().lte(tolerances.toll)) return;
  const message = `Se aplicó ${numberText(toll, 4)} y el peaje ponderado ${whose} en ${part}, en ${periodText(period)}, es ${numberText(toNumber(weighted), 4)} (${rowText(pliego)}; numeral 5.6.b). Corrija el peaje, o Peajes si le falta un pliego o un titular.`;
  for (const row of rows)
    findings.add(
      SST_CODES.PEAJE_DISTINTO,
      locate(row, "toll"),
      message,
      pliego,
      setCell(row, "toll", toNumber(weighted)),
    );
}

function reportUntolled({ findings, tolls }: BillingContext, rows: readonly Tolled[]): void {
  for (const [row] of groupBy(
    rows.filter((one) => !tolls(one)),
    (one) => keyOf(one.layout.source.name, one.area),
  ).values()) {
    findings.add(
      COMMON_CODES.SIN_CRUZAR,
      locate(row, "toll"),
      `Peajes no tiene un pliego del área ${row.area} vigente en ${periodText(row.period)}: no se comprobó el peaje de las filas así.`,
    );
  }
}

/** Those whose toll is not the one that most rows of their month and level applied. */
function dissenting(sales: readonly Billed[]): Billed[] {
  return [...groupBy(sales, ([row]) => keyOf(row.period, row.part)).values()].flatMap((own) => {
    const byToll = [...groupBy(own, ([row]) => row.toll).values()];
    const size = (groups: readonly Billed[]): number => total(groups.map(({ length }) => length));
    const all = size(own);
    return byToll.filter((groups) => size(groups) * 2 <= all).flat();
  });
}

const LASTING_MONTHS = 6;

/** Whether every row bills more than its area's holders' tolls, month after month. */
function billsMore(context: BillingContext, rows: readonly Tolled[]): boolean {
  const isAbove = (row: Tolled): boolean =>
    context.wholeTolls(row)?.toll.plus(context.tolerances.toll).lt(row.toll) ?? false;
  return new Set(rows.map(({ period }) => period)).size >= LASTING_MONTHS && rows.every(isAbove);
}

/** One finding for an area with only some of its holders: a notice, if the case is one holder's own. */
function reportFewHolders(context: BillingContext, sales: readonly Billed[]): boolean {
  const { isOfOneHolder, findings } = context;
  const rows = sales.map(([row]) => row);
  // A lone holder's toll is the area's at a level where no other has assets.
  const groups = isOfOneHolder ? [...groupBy(rows, ({ part }) => part).values()] : [rows];
  const above = groups.find((own) => billsMore(context, own));
  if (!above) return false;
  const first = above.reduce((a, b) => (b.period < a.period ? b : a));
  if (isOfOneHolder)
    findings.add(
      COMMON_CODES.SIN_CRUZAR,
      locate(first, "toll"),
      `Peajes tiene un solo titular, y en ${first.part} todas las filas del área ${first.area} aplican un peaje mayor que el suyo: se entiende que incluye el de otros titulares, y no se comprobó.`,
    );
  else
    findings.add(
      SST_CODES.PEAJE_DISTINTO,
      locate(first, "toll"),
      `Todas las filas del área ${first.area} aplican un peaje mayor que la suma de sus titulares en Peajes; esta, ${numberText(first.toll, 4)} en ${first.part}, en ${periodText(first.period)} (numeral 5.6.b). Parece que faltan titulares en Peajes: agréguelos para comprobar lo facturado.`,
    );
  return true;
}

/** Where Peajes itself is in doubt, only a row that departs from the others tells something new. */
function worthComparing(context: BillingContext, sales: Group<Billed>): readonly Billed[] {
  const isSaid = context.isExplained(tollsOf(sales[0][0].area)) || reportFewHolders(context, sales);
  return isSaid ? dissenting(sales) : sales;
}

/** A note may carry the difference between two tolls, so only invoices are compared. */
export function* checkAppliedTolls(context: BillingContext): Steps {
  const { rows, tolls, wholeTolls } = context;
  if (rows(TOLLS).length === 0) return;
  const alike = ["layout", "area", "period", "part", "toll"] as const;
  const isInvoice = (row: { documentType: string }): boolean => row.documentType === "F";
  const sales = [
    ...(yield* grouped(
      rows(FORMATO_1).filter((row) => row.tollType === "SST-SCT"),
      alike,
    )),
    ...(yield* grouped(rows(COLLECTIONS).filter(isInvoice), alike)),
  ];
  const invoices = yield* grouped(rows(HOLDER_INVOICES).filter(isInvoice), ["holder", ...alike]);
  const areas = [...groupBy(sales, ([row]) => row.area).values()];
  yield* eachGroup(
    areas.flatMap((area) => worthComparing(context, area)),
    (group) => {
      const area = wholeTolls(group[0]);
      if (area)
        compare(context, group, `del área ${group[0].area}`, area.toll, area.holders[0].row);
    },
  );
  yield* eachGroup(invoices, (group) => {
    const [area, { holder, toll }] = [tolls(group[0]), group[0]];
    // A company may invoice each of its contracts apart, or all that it collects at once.
    const own =
      area?.holders.find((one) => one.payee === holder && one.toll.eq(toll)) ??
      area?.payees.find(({ payee }) => payee === holder);
    if (own) compare(context, group, `de ${holder}`, own.toll, own.row);
  });
  if (context.isOfContracts) return;
  reportUntolled(
    context,
    [...sales, ...invoices].map(([row]) => row),
  );
  checkLateStarts(
    sales.map(([row]) => row),
    tolls,
    context.findings,
  );
}
