import { decimal, toNumber, type Decimal } from "../../norms/decimal";
import { rowText } from "../findings";
import { FORMATO_1 } from "../sst/formato1";
import { HOLDER_INVOICES } from "../sst/holder-documents";
import { checkLateStarts, type Delivery } from "../sst/month-tolls";
import { COLLECTIONS } from "../sst/supplier-documents";
import { TOLLS } from "../sst/toll-tables";
import { groupBy, keyOf, locate, type Located } from "../table";
import { numberText, periodText } from "../wording";
import type { CrossCheck, CrossContext } from "./context";

type Tolled = Located & Delivery & { readonly toll: number };

function compare(
  { findings, tolerances }: CrossContext,
  row: Tolled,
  whose: string,
  weighted: Decimal,
  pliego: Located,
): void {
  const expected = toNumber(weighted);
  if (row.toll === expected || decimal(row.toll).minus(weighted).abs().lte(tolerances.toll)) return;
  const message = `Se aplicó ${numberText(row.toll, 4)} y el peaje ponderado ${whose} en ${row.part}, en ${periodText(row.period)}, es ${numberText(expected, 4)} (${rowText(pliego)}; numeral 5.6.b). Corrija el peaje, o Peajes si le falta un pliego o un titular.`;
  findings.add("PEAJE_DISTINTO", locate(row, "toll"), message, pliego);
}

function reportUntolled({ findings, tolls }: CrossContext, rows: readonly Tolled[]): void {
  for (const [row] of groupBy(
    rows.filter((one) => !tolls(one)),
    (one) => keyOf(one.layout.source.name, one.area),
  ).values()) {
    findings.add(
      "SIN_CRUZAR",
      locate(row, "toll"),
      `Peajes no tiene un pliego del área ${row.area} vigente en ${periodText(row.period)}: no se comprobó el peaje de las filas así.`,
    );
  }
}

/** A note may carry the difference between two tolls, so only invoices are compared. */
export const checkAppliedTolls: CrossCheck = (context) => {
  const { rows, tolls, wholeTolls } = context;
  if (rows(TOLLS).length === 0) return;
  const sales = [
    ...rows(FORMATO_1).filter((row) => row.tollType === "SST-SCT"),
    ...rows(COLLECTIONS).filter((row) => row.documentType === "F"),
  ];
  const invoices = rows(HOLDER_INVOICES).filter((row) => row.documentType === "F");
  reportUntolled(context, [...sales, ...invoices]);
  checkLateStarts(sales, tolls, context.findings);
  for (const row of sales) {
    const area = wholeTolls(row);
    if (area) compare(context, row, `del área ${row.area}`, area.toll, area.holders[0].row);
  }
  for (const row of invoices) {
    const own = tolls(row)?.holders.find(({ holder }) => holder === row.holder);
    if (own) compare(context, row, `de ${row.holder}`, own.toll, own.row);
  }
};
