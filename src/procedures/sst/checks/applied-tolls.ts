import { decimal, toNumber, type Decimal } from "../../../core/decimal";
import { grouped, groupBy, keyOf } from "../../../core/grouping";
import { eachGroup, type Steps } from "../../../core/pausable";
import { numberText, periodText } from "../../../core/wording";
import { rowText } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { setCell } from "../../../tables/remedy";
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

/** `rows` share their toll and their delivery. */
function compare(
  { findings, tolerances }: BillingContext,
  rows: readonly [Tolled, ...Tolled[]],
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
  yield* eachGroup(sales, (group) => {
    if (context.isExplained(tollsOf(group[0].area))) return;
    const area = wholeTolls(group[0]);
    if (area) compare(context, group, `del área ${group[0].area}`, area.toll, area.holders[0].row);
  });
  yield* eachGroup(invoices, (group) => {
    const [area, { holder, toll }] = [tolls(group[0]), group[0]];
    // A company may invoice each of its contracts apart, or all that it collects at once.
    const own =
      area?.holders.find((one) => one.payee === holder && one.toll.eq(toll)) ??
      area?.payees.find(({ payee }) => payee === holder);
    if (own) compare(context, group, `de ${holder}`, own.toll, own.row);
  });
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
