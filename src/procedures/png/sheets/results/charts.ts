import type { Period } from "../../../../core/calendar";
import { indexBy } from "../../../../core/grouping";
import { round, sum } from "../../../../core/term";
import { periodsText, periodText } from "../../../../core/wording";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import type { ChartFigures } from "../../../../sheets/chart";
import { CHART_SHEETS, layOutCharts, type Plot } from "../../../../sheets/charts/chart-sheet";
import { chartBalances, chartMonths } from "../../../common/sheets/charts";
import { BAR_FACTORS, PRICES_IN_FORCE } from "../../tables/review-tables";
import { BALANCES } from "../balances/balances";
import { layOutNote, layOutUnused, sumByCompany } from "../company-rows";
import { COMPONENTS } from "../purchases/components";
import type { Purchases } from "../purchases/purchases";
import type { PngScope } from "../review-case";
import type { Prices } from "./prices";
import type { Figures } from "./summary";

function priceCharts(scope: PngScope, prices?: Prices): ChartFigures[] {
  const { book, data, schedule } = scope;
  const plan = { name: CHART_SHEETS.prices, title: "PNG vigente y nuevo", isResult: true } as const;
  if (!prices) {
    layOutUnused(scope, plan, "both");
    return [];
  }
  const { rows } = data.table(PRICES_IN_FORCE);
  for (const row of rows) book.inputs.watch(row);
  const inForce = indexBy(
    rows.filter(({ month }) => month === schedule.month),
    ({ bar }) => bar,
  );
  const items = data.table(BAR_FACTORS).rows.flatMap((factors) => {
    const old = inForce.get(factors.bar);
    return old ? [{ factors, old }] : [];
  });
  const [now, next] = [periodText(schedule.month), periodText(schedule.next)];
  if (items.length === 0) {
    layOutNote(scope, { ...plan, note: `Para comparar, agregue en PNGVigente el PNG de ${now}.` });
    return [];
  }
  const plots = COMPONENTS.map(({ key, label, priceUnit }): Plot<(typeof items)[number]> => ({
    kind: "column",
    title: `PNG de ${label} por barra (${priceUnit.name})`,
    decimals: 2,
    series: [
      {
        name: `Vigente en ${now}`,
        meaning: meaning(`${label} vigente`, priceUnit, "6.4.a"),
        value: ({ old }) => book.inputs.cell(old, key),
      },
      {
        name: `Desde ${next}`,
        meaning: meaning(`${label} nueva`, priceUnit, "5.6"),
        value: ({ factors }) => round(prices.atBar[key](factors), 2),
      },
    ],
  }));
  const note = `El de ${now} frente al que rige desde ${next}, en las barras que tienen ambos.`;
  const bars = { label: "Barra", items, of: ({ old }: (typeof items)[number]) => old.bar };
  return layOutCharts(book, { ...plan, note }, bars, plots);
}

function balanceChart({ book, companies }: PngScope, figures: Figures): ChartFigures[] {
  const { review, monthlyBalance } = figures;
  const monthly = monthlyBalance ? [[BALANCES.monthly, monthlyBalance] as const] : [];
  return chartBalances(
    book,
    { title: "Saldo por distribuidora", note: "Un saldo positivo es a favor de la distribuidora." },
    { label: "Distribuidora", items: companies, of: String },
    review
      ? [
          [BALANCES.executed, review.executed],
          [BALANCES.estimated, review.estimated],
        ]
      : monthly,
  );
}

function monthChart(scope: PngScope, purchases: readonly Purchases[]): ChartFigures[] {
  const { executed, estimated, isReview } = scope.schedule;
  // By company first: a formula takes at most 255 arguments, and a month can have more rows.
  const total = (amount: "mre" | "mpg") => (month: Period) =>
    sum(
      purchases.flatMap(({ lines, [amount]: column }) => {
        const own = lines.filter((line) => line.month === month);
        return own.length > 0 ? scope.companies.map(sumByCompany(own, column)) : [];
      }),
    );
  const billed = isReview ? `Compras facturadas de ${periodsText(executed)} y` : "Compras";
  return chartMonths(
    scope.book,
    {
      title: "Compras a precios de contrato y al PNG",
      note: `${billed} estimadas de ${periodsText(estimated)}, de todas las distribuidoras liquidadas.`,
    },
    [...executed, ...estimated],
    [
      [meaning("A precios de contrato (MRE)", UNITS.soles, "6.4"), total("mre")],
      [meaning("Al PNG (MPG)", UNITS.soles, "6.4"), total("mpg")],
    ],
  );
}

/** Laid out last to first, because result tabs go in reverse. */
export function layOutPngCharts(
  scope: PngScope,
  figures: Figures,
  purchases: readonly Purchases[],
): ChartFigures[] {
  const prices = priceCharts(scope, figures.prices);
  const balances = balanceChart(scope, figures);
  return [...monthChart(scope, purchases), ...balances, ...prices];
}
