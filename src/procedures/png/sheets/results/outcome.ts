import { toNumber } from "../../../../core/decimal";
import { round, type Term } from "../../../../core/term";
import { countText, listText, numberText, solesText } from "../../../../core/wording";
import type { Outcome, Results } from "../../../../sheets/results";
import { toCents } from "../../rules/balances";
import { CHARGE_PLACES } from "../../rules/prices";
import { solesOf } from "../../rules/shares";
import { totalCents } from "../../rules/transfers";
import { BAR_FACTORS } from "../../tables/review-tables";
import { BALANCES } from "../balances/balances";
import type { Settlement } from "../balances/sharing";
import type { ByCompany } from "../company-rows";
import type { PngScope } from "../review-case";
import type { Prices } from "./prices";
import { titleOf, type Figures } from "./summary";

type Highlight = Outcome["highlights"][number];

function soles(term: Term): number {
  return toNumber(toCents(term).value);
}

function rounded(term: Term, places: number): number {
  return toNumber(round(term, places).value);
}

function companyTable(
  { companies }: PngScope,
  { completed }: Figures,
  columns: Readonly<Record<string, ByCompany | undefined>>,
): Results[string] {
  return companies.map((company) => ({
    empresa: company,
    ...Object.fromEntries(
      Object.entries(columns).flatMap(([name, figure]) =>
        figure ? [[name, soles(figure(company))]] : [],
      ),
    ),
    datos: completed.has(company) ? "completados" : "reportados",
  }));
}

function transferRows({ transfers }: Settlement): Results[string] {
  return transfers.map(({ payer, receiver, cents }) => ({
    aportante: payer,
    receptora: receiver,
    monto: toNumber(solesOf(cents)),
  }));
}

function priceTables(
  { data, schedule }: PngScope,
  { compensation, charge, reference, atBar }: Prices,
): Results {
  const three = (price: (key: keyof Prices["atBar"]) => Term): Record<string, number> => ({
    potencia: rounded(price("power"), 2),
    punta: rounded(price("peak"), 2),
    fuera_punta: rounded(price("offPeak"), 2),
  });
  return {
    resumen: [
      {
        mes: schedule.month,
        saldo_compensacion: soles(compensation),
        cargo_unitario: rounded(charge, CHARGE_PLACES),
      },
    ],
    precios_referencia: [three((key) => reference[key])],
    precios: data
      .table(BAR_FACTORS)
      .rows.map((row) => ({ barra: row.bar, ...three((key) => atBar[key](row)) })),
  };
}

function resultsOf(scope: PngScope, figures: Figures): Results {
  const { review, quarterly, monthlyBalance, monthly, prices } = figures;
  return {
    ...(prices && priceTables(scope, prices)),
    ...(review && {
      saldos: companyTable(scope, figures, {
        resultado: review.result,
        saldo_ejecutado: review.executed,
        saldo_estimado: review.estimated,
        a_recibir: quarterly?.toReceive,
      }),
    }),
    ...(quarterly && { transferencias: transferRows(quarterly) }),
    ...(monthlyBalance && {
      saldos_mensuales: companyTable(scope, figures, {
        saldo_mensual: monthlyBalance,
        a_recibir: monthly?.toReceive,
      }),
    }),
    ...(monthly && { transferencias_mensuales: transferRows(monthly) }),
  };
}

function transfersText(plan: Settlement): string {
  return `${plan.transfers.length} por ${solesText(toNumber(solesOf(totalCents(plan))))}`;
}

function highlightsOf({ companies, isAlone }: PngScope, figures: Figures): Highlight[] {
  const { review, quarterly, monthlyBalance, monthly, prices, completed } = figures;
  const own = (figure?: ByCompany): string | undefined =>
    isAlone && figure ? solesText(soles(figure(companies.join()))) : undefined;
  const all: [string, string | undefined][] = [
    ["Alcance", countText(companies.length, "distribuidora")],
    ["Datos completados", listText([...completed])],
    [BALANCES.executed.label, own(review?.executed)],
    [BALANCES.estimated.label, own(review?.estimated)],
    [BALANCES.monthly.label, own(monthlyBalance)],
    ["Saldo por Compensación", prices && solesText(soles(prices.compensation))],
    [
      "Cargo Unitario",
      prices && `${numberText(rounded(prices.charge, CHARGE_PLACES), CHARGE_PLACES)} ctm S//kWh`,
    ],
    ["Transferencias", quarterly && transfersText(quarterly)],
    ["Transf. mensuales", monthly && transfersText(monthly)],
  ];
  return all.flatMap(([label, text]) => (text ? [[label, text] as const] : []));
}

export function outcomeOf(scope: PngScope, figures: Figures, concepts: Results[string]): Outcome {
  return {
    title: titleOf(scope),
    results: { ...resultsOf(scope, figures), conceptos: concepts },
    highlights: highlightsOf(scope, figures),
  };
}
