import type { Day, Period } from "../../../core/calendar";
import { atRates, type Rates } from "../../../core/rates";
import { daysWithin, spanOfMonth } from "../../../core/service";
import {
  constant,
  ifZero,
  minus,
  over,
  plus,
  presentValue,
  round,
  rule,
  sum,
  sumProduct,
  times,
  type Series,
  type Term,
} from "../../../core/term";

/** 056-2020, 5.6.b and 6.3.d. */
export const TOLL_PLACES = 4;

/** One holder's pliegos and the days that each is in force during one month. */
export interface MonthOfPliegos {
  readonly period: Term;
  readonly starts: Series;
  readonly tolls: Series;
  readonly days: Series;
}

export interface Pliego {
  readonly start: Day;
  readonly toll: number;
}

/** For pliegos in date order. Days before the first one count at zero. */
export function monthOfPliegos(period: Period, given: readonly Pliego[]): MonthOfPliegos {
  const pliegos = [{ start: 0, toll: 0 }, ...given];
  const spans = pliegos.map(({ start }, index) => ({
    start: constant(start),
    end: constant(pliegos[index + 1]?.start ?? 0),
  }));
  return {
    period: constant(period),
    starts: spans.map((span) => span.start),
    tolls: pliegos.map((pliego) => constant(pliego.toll)),
    days: spans.map((span) => daysWithin(span, spanOfMonth(period))),
  };
}

export function meanToll(month: MonthOfPliegos): Term {
  return over(sumProduct(month.days, month.tolls), sum(month.days));
}

/** 056-2020, 5.6.b. */
export function weightedToll(month: MonthOfPliegos, places: number = TOLL_PLACES): Term {
  // Exact halves are common here. The inner ROUND keeps a spreadsheet's binary noise from
  // deciding them; it is too fine to move any other mean of published tolls.
  const body = round(round(meanToll(month), places + 8), places);
  return rule(
    "PEAJE_PONDERADO",
    [month.period, month.starts, month.tolls],
    body,
    "Peaje(k) = Σ (días de vigencia × peaje del pliego) / días del mes",
  );
}

interface Billing {
  /** ctm S/ per kWh. */
  readonly toll: Term;
  readonly energy: Term;
  readonly exchangeRate: Term;
  /** The year's Ingreso Tarifario, already in USD. */
  readonly tariffIncome: Term;
}

/** 056-2020, 5.6.b, formula (12), in USD as 5.7.g asks. */
export function billableIncome(billing: Billing, rates: Rates): Term {
  const { toll, energy, exchangeRate, tariffIncome } = billing;
  const body = plus(
    over(times(toll, energy), 100, exchangeRate),
    times(tariffIncome, rates.monthlyFactor),
  );
  const income = rule(
    "IMF",
    [toll, energy, exchangeRate, tariffIncome, rates.annual],
    body,
    "IMF(k) = Peaje(k) × Demanda Registrada(k) + IT(k)",
  );
  return atRates(rates, income);
}

/** 056-2020, 5.7.a. `previous` is last year's accumulated balance, a year older than `balance`. */
export function accumulatedBalance(balance: Term, previous: Term, annual: Term): Term {
  const body = plus(balance, times(previous, plus(1, annual)));
  return rule(
    "SALDO_ACUMULADO",
    [balance, previous, annual],
    body,
    "Saldo acumulado = ΔL(n) + ΔL(n−1) × (1 + i)",
  );
}

/** Soles over kWh, in céntimos. Nothing to collect is zero even where there is no demand. */
function perKwh(amount: Term, soles: Term, energy: Term): Term {
  return ifZero(amount, 0, over(times(100, soles), energy));
}

/** A tariff period's flows: four years of soles and 48 months of kWh. */
export interface PeriodFlows {
  readonly costs: Series;
  readonly tariffIncomes: Series;
  readonly demand: Series;
}

export function netCostValue(flows: PeriodFlows, rates: Rates): Term {
  return minus(
    presentValue(rates.annual, flows.costs),
    presentValue(rates.annual, flows.tariffIncomes),
  );
}

export function demandValue(demand: Series, rates: Rates): Term {
  return presentValue(rates.monthly, demand);
}

/** 056-2020, 4.17. A sheet passes the cells where it shows the two present values. */
export function recalculatedToll(
  flows: PeriodFlows,
  rates: Rates,
  netCost: Term = netCostValue(flows, rates),
  demand: Term = demandValue(flows.demand, rates),
): Term {
  const args = [flows.costs, flows.demand, flows.tariffIncomes, rates.annual];
  const toll = rule(
    "PEAJE_RECALCULADO",
    args,
    perKwh(netCost, netCost, demand),
    "Peaje Recalculado = [Σ (CMA(t) − IT(t)) / (1 + i)^t] / [Σ D(m) / (1 + im)^m]",
  );
  return atRates(rates, toll);
}

/** 056-2020, 5.7.b and 5.7.g. */
export function unitCharge(balance: Term, exchangeRate: Term, demand: Term): Term {
  const body = perKwh(balance, times(balance, exchangeRate), demand);
  return rule(
    "CARGO_UNITARIO",
    [balance, exchangeRate, demand],
    body,
    "CU = saldo acumulado × tipo de cambio / demanda de mayo a abril",
  );
}

/** 056-2020, 5.7.c. The two values are published rounded, and so they are added. */
export function adjustedToll(recalculated: Term, charge: Term): Term {
  // The outer ROUND only clears a spreadsheet's binary noise from the figure that gets copied.
  const body = round(
    plus(round(recalculated, TOLL_PLACES), round(charge, TOLL_PLACES)),
    TOLL_PLACES,
  );
  return rule(
    "PEAJE_REAJUSTADO",
    [recalculated, charge],
    body,
    "Peaje Reajustado = Peaje Recalculado + CU",
  );
}
