import { periodOf, tariffYearOf, yearOf, type Period } from "../../../core/calendar";
import { decimal, roundTo, sumBy, toNumber } from "../../../core/decimal";
import { groupByFields, grouped, groupBy, keyOf } from "../../../core/grouping";
import { each, flatMapped, mapped, type Steps } from "../../../core/pausable";
import { countText, periodText, solesText } from "../../../core/wording";
import type { FindingCode } from "../../../tables/finding-codes";
import { locate } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import { TOLERANCES } from "../../../tables/tolerances";
import {
  reconcile,
  reportMismatch,
  type Entry,
  type Mismatch,
} from "../../common/checks/reconcile";
import { COMMON_CODES } from "../../common/finding-codes";
import { NATIONAL_AREA } from "../../common/rules/parts";
import { signedAmount } from "../../common/tables/documents";
import { SST_CODES } from "../finding-codes";
import { billedAmount, lateInterest, refundAmount } from "../rules/billing";
import { reportUnaddressed } from "../rules/month-tolls";
import { TOLL_KINDS } from "../tables/toll-tables";
import { TARIFF_INCOMES } from "../tables/cost-tables";
import { FORMATO_1 } from "../tables/formats/formato1";
import { HOLDER_INVOICES, INCOME_INVOICES } from "../tables/formats/holder-documents";
import { COLLECTIONS } from "../tables/formats/supplier-documents";
import type { BillingContext } from "./billing-context";
import { freeSaleOf } from "./collections";
import { SST_TOLERANCES } from "./tolerances";

/** What one company billed another in one area and month (056-2020, 6.2.f and 5.1.b.v). */
interface Charge {
  readonly concept: string;
  readonly biller: string;
  readonly payer: string;
  readonly area: number;
  readonly period: Period;
}

function entry(
  item: Charge,
  value: number,
  row: Located,
  field: string,
  reports?: Entry<Charge>["reports"],
): Entry<Charge> {
  const { concept, biller, payer, area, period } = item;
  const own = keyOf(biller, period);
  return {
    item,
    value,
    row,
    field,
    key: keyOf(concept, biller, payer, area, period),
    reports: reports ?? [own, own],
  };
}

/** Adds it to the undue charges, and gives it in words. */
function recordRefund(
  { item, stated, expected, gap }: Mismatch<Charge>,
  { tolerances, rates, undueCharges }: BillingContext,
): string {
  const month = tolerances.refundMonth ?? periodOf(yearOf(item.period) + 1, 4);
  const refund = toNumber(refundAmount(gap, item.period, month, rates.monthly.value));
  const { lateRate, lateDays } = tolerances;
  const mora =
    lateRate && lateDays ? toNumber(lateInterest(decimal(refund), lateRate, lateDays)) : undefined;
  const total = toNumber(decimal(refund).plus(mora ?? 0));
  const [facturado = 0, correspondia = 0] = [stated, expected].map((side) =>
    side ? toNumber(side.value) : 0,
  );
  const { concept, biller, payer, area, period } = item;
  undueCharges.push({
    concepto: concept,
    cobra: biller,
    paga: payer,
    area,
    periodo: period,
    facturado,
    correspondia,
    exceso: toNumber(gap),
    mes_devolucion: month,
    devolucion: refund,
    ...(mora === undefined ? {} : { mora, total }),
  });
  const late =
    mora === undefined
      ? "más moras si se paga tarde"
      : `más ${solesText(mora)} por ${countText(lateDays ?? 0, "día")} de mora: ${solesText(total)} en total`;
  return `Corresponde devolver ${solesText(toNumber(gap))}, que con la Tasa Anual son ${solesText(refund)} al cierre de ${periodText(month)}, ${late} (numeral 5.1.b.v).`;
}

function report(
  mismatch: Mismatch<Charge>,
  basis: string,
  context: BillingContext,
  code?: FindingCode,
): void {
  const { concept, biller, payer, area, period } = mismatch.item;
  const isExcess = mismatch.gap.isPositive();
  if (isExcess && context.undueCharges.length === 0) checkLateTerms(context);
  const fix = isExcess
    ? recordRefund(mismatch, context)
    : `Pueden refacturarse ${solesText(-toNumber(mismatch.gap))}, sin intereses (numeral 5.1.b.v).`;
  const subject = `${concept} de ${biller}${payer && ` a ${payer}`}, área ${area}, ${periodText(period)}`;
  const wording = {
    code: code ?? (isExcess ? SST_CODES.COBRO_INDEBIDO : SST_CODES.COBRO_INSUFICIENTE),
    subject,
    format: solesText,
    fix,
  } as const;
  reportMismatch(mismatch, { ...wording, sides: ["la facturación", basis] }, context.findings);
}

/** Without its toll or its IT a charge is unchecked, which is not the same as undue. */
function withBasis<R extends Located>(
  rows: readonly R[],
  hasBasis: (row: R) => boolean,
  lack: (row: R) => string,
  { findings }: BillingContext,
): R[] {
  for (const [cause, [row]] of groupBy(
    rows.filter((one) => !hasBasis(one)),
    lack,
  )) {
    findings.add(
      COMMON_CODES.SIN_CRUZAR,
      locate(row, "amount"),
      `${cause}, y no se comprobó lo que facturó. Agregue esa fila, con 0 si no le corresponde.`,
    );
  }
  return rows.filter(hasBasis);
}

const DELIVERY = ["company", "area", "period", "part"] as const;

/** Each holder's toll on each supplier's energy, and the slack that formula (13)'s rounding allows. */
function* dueToHolders({ rows, tolls }: BillingContext): Steps<{
  due: Entry<Charge>[];
  slack: Map<string, number>;
}> {
  const own = rows(FORMATO_1).filter((row) => row.tollType === "SST-SCT");
  const deliveries = (yield* grouped(own, DELIVERY)).map((sales) => ({
    ...sales[0],
    energy: toNumber(sumBy(sales, (row) => row.energy)),
  }));
  const national = deliveries.some((row) => row.area === NATIONAL_AREA)
    ? []
    : deliveries.map((row) => ({ ...row, area: NATIONAL_AREA }));
  const [due, slack]: [Entry<Charge>[], Map<string, number>] = [[], new Map<string, number>()];
  for (const sales of groupByFields([...deliveries, ...national], DELIVERY)) {
    const [sale] = sales;
    const [area, kwh] = [tolls(sale), toNumber(sumBy(sales, (row) => row.energy))];
    // A distributor keeps its own share, and issues itself no invoice.
    for (const { payee, toll } of area?.payees.filter((one) => one.payee !== sale.company) ?? []) {
      const charge = {
        concept: "Peaje",
        biller: payee,
        payer: sale.company,
        area: sale.area,
        period: sale.period,
      };
      const one = entry(charge, billedAmount(kwh, toNumber(toll)), sale, "energy", [
        keyOf(payee, sale.period),
        keyOf(sale.company, sale.period),
      ]);
      const rounding = area ? billedAmount(kwh, toNumber(area.toll.minus(area.holdersTotal))) : 0;
      due.push(one);
      slack.set(one.key, (slack.get(one.key) ?? 0) + Math.abs(rounding));
    }
  }
  return { due, slack };
}

export function* checkHolderCharges(context: BillingContext): Steps {
  const issued = context
    .rows(HOLDER_INVOICES)
    .filter((row) => context.tolls(row) && row.holder !== row.supplier);
  const hasToll = (row: (typeof issued)[number]): boolean =>
    context.tolls(row)?.payees.some(({ payee }) => payee === row.holder) ?? false;
  // A contract that names no company may be any biller's, whose charge would then look undue.
  const isAddressed = (row: (typeof issued)[number]): boolean =>
    !context.tolls(row)?.unaddressed.some(({ kind }) => kind === TOLL_KINDS.contract);
  reportUnaddressed(
    issued.filter((row) => !isAddressed(row)).map(context.tolls),
    COMMON_CODES.SIN_CRUZAR,
    "y no se comprobó lo que facturaron los titulares de su área",
    context.findings,
  );
  const invoices = withBasis(
    issued.filter(isAddressed),
    hasToll,
    (row) => `Peajes no tiene un pliego de ${row.holder} en el área ${row.area}`,
    context,
  );
  if (invoices.length === 0) return;
  const billed = yield* mapped(invoices, (row) => {
    const { holder, supplier, area, period } = row;
    return entry(
      { concept: "Peaje", biller: holder, payer: supplier, area, period },
      signedAmount(row),
      row,
      "amount",
      [keyOf(holder, period), keyOf(supplier, period)],
    );
  });
  const { due, slack } = yield* dueToHolders(context);
  const unchecked = new Set(
    issued.filter((row) => !isAddressed(row)).map((row) => keyOf(row.area, row.period)),
  );
  const checked = due.filter(({ item }) => !unchecked.has(keyOf(item.area, item.period)));
  for (const mismatch of yield* reconcile(billed, checked, context.findings)) {
    const allowed =
      context.tolerances.charge + (slack.get(mismatch.expected?.first.key ?? "") ?? 0);
    if (mismatch.gap.abs().gt(allowed)) report(mismatch, "el IMF según el Formato 1", context);
  }
}

/** A free user's documents against their own energy at the area's toll. */
export function* checkUserCharges(context: BillingContext): Steps {
  const pairs = yield* flatMapped(context.rows(COLLECTIONS), (row) => {
    const [area, { amount, energy }] = [context.wholeTolls(row), freeSaleOf(row)];
    const charge = {
      concept: "Peaje",
      biller: row.supplier,
      payer: row.user,
      area: row.area,
      period: row.period,
    };
    return area
      ? [
          {
            billed: entry(charge, amount, row, "amount"),
            due: entry(
              charge,
              billedAmount(energy, toNumber(area.toll)),
              area.holders[0].row,
              row.part,
            ),
          },
        ]
      : [];
  });
  const mismatches = yield* reconcile(
    pairs.map(({ billed }) => billed),
    pairs.map(({ due }) => due),
  );
  yield* each(mismatches, (mismatch) => {
    if (mismatch.gap.abs().gt(context.tolerances.charge))
      report(mismatch, "su energía al peaje del mes", context);
  });
}

export function* checkTariffIncome(context: BillingContext): Steps {
  const { rows, rates, tolerances } = context;
  if (rows(TARIFF_INCOMES).length === 0) return;
  const chargeOf = (
    { holder, area, part }: { holder: string; area: number; part: string },
    period: Period,
  ): Charge => ({ concept: `IT en ${part}`, biller: holder, payer: "", area, period });
  const years = new Set(
    rows(TARIFF_INCOMES).map(({ holder, area, year }) => keyOf(holder, area, year)),
  );
  const invoices = withBasis(
    rows(INCOME_INVOICES),
    ({ holder, area, period }) => years.has(keyOf(holder, area, tariffYearOf(period))),
    ({ holder, area, period }) =>
      `IT no tiene el año tarifario ${tariffYearOf(period)} de ${holder} en el área ${area}`,
    context,
  );
  const billed = invoices.map((row) =>
    entry(chargeOf(row, row.period), signedAmount(row), row, "amount"),
  );
  const months = [...new Set(billed.map(({ item }) => item.period))];
  const fixed = rows(TARIFF_INCOMES).flatMap((row) => {
    const monthly = toNumber(roundTo(decimal(row.income).times(rates.monthlyFactor.value), 2));
    return months
      .filter((month) => tariffYearOf(month) === row.year)
      .map((month) => entry(chargeOf(row, month), monthly, row, "income"));
  });
  for (const mismatch of yield* reconcile(billed, fixed, context.findings)) {
    if (mismatch.gap.abs().gt(tolerances.charge))
      report(mismatch, "el IT fijado × FM", context, SST_CODES.IT_DISTINTO);
  }
}

/** Half of what the mora needs would leave it out of every refund unnoticed. */
function checkLateTerms({ tolerances: { lateRate, lateDays }, findings }: BillingContext): void {
  if (!lateDays || lateRate) return;
  const { lateRate: rate, lateDays: days } = SST_TOLERANCES;
  const message = `Hay «${days.header}» y falta la «${rate.header}», así que las devoluciones van sin mora. Escríbala: la Norma no la fija.`;
  findings.add(SST_CODES.MORA_INCOMPLETA, { sheet: TOLERANCES.name }, message);
}
