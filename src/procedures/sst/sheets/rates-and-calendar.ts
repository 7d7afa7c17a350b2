import { periodOf, tariffYearOf, yearOf, type Period } from "../../../core/calendar";
import { LEGAL_RATE, monthlyFactor, monthlyRate, type Rates } from "../../../core/rates";
import type { Span } from "../../../core/service";
import { at, constant, date, minus, plus, times, type Term } from "../../../core/term";
import { periodLabel } from "../../../core/wording";
import type { Line, ValueSheet } from "../../../sheets/book/line-sheet";
import { meaning, UNITS } from "../../../sheets/book/meaning";
import { locate } from "../../../tables/location";
import { PARAMETERS } from "../../../tables/parameters";
import { COMMON_CODES } from "../../common/finding-codes";
import { carryFactor } from "../../common/rules/annual-income";
import { billingPurpose, Exchange } from "../../common/sheets/exchange-rates";
import type { SstScope } from "./accounts";

/** The liquidated year, month by month. */
export interface Calendar {
  readonly period: Line<Period>;
  readonly span: (period: Period) => Span;
}

interface Months extends Calendar {
  readonly carryFactor: Line<Period>;
  readonly exchangeRate: Line<Period>;
}

/** What is the same for every holder. */
export interface Bases {
  readonly rates: Rates;
  readonly months: Months;
  /** 31 December, on which an element must be in service to count in the new toll. */
  readonly closingDay: Span;
  readonly chargeRate: Term;
}

function chargeRate(
  { book, data, findings, parameters, schedule }: SstScope,
  sheet: ValueSheet,
  year: Term,
  exchange: Exchange,
): Term {
  const stated = book.inputs.parameter(parameters, "chargeRate");
  if (stated)
    return sheet.value(
      meaning("Tipo de cambio del Cargo Unitario (indicado)", UNITS.exchangeRate, "5.7.g"),
      stated,
    );
  if (
    parameters.values.stage === "Preliquidación" &&
    !exchange.has("ULTIMO_DIA_HABIL", periodOf(schedule.year, 3))
  ) {
    const row = parameters.rows.chargeRate;
    findings.add(
      COMMON_CODES.FALTA_TIPO_CAMBIO,
      row ? locate(row, "value") : { sheet: data.table(PARAMETERS).sheet },
      "Una Preliquidación se publica antes del último día hábil de marzo. Indique en el parámetro «Tipo de cambio del cargo unitario» con cuál pasa el saldo a soles.",
    );
    return constant(1);
  }
  const { day, rate } = exchange.quote(
    "ULTIMO_DIA_HABIL",
    plus(times(year, 100), 3),
    "último día hábil de marzo, con que el saldo pasa a soles",
    " En una Preliquidación, complete el parámetro «Tipo de cambio del cargo unitario».",
  );
  sheet.value(meaning("Último día hábil de marzo", UNITS.date, "5.7.g"), day);
  return sheet.value(
    meaning("Tipo de cambio del Cargo Unitario", UNITS.exchangeRate, "5.7.g"),
    rate,
  );
}

function monthsOf(
  { book, schedule }: SstScope,
  year: Term,
  rates: Rates,
  exchange: Exchange,
): Months {
  const sheet = book.lines(
    {
      name: "Meses",
      title: "Meses del Periodo de Liquidación y tipos de cambio",
      note: "La facturación de cada mes se convierte con el tipo de cambio venta de la SBS del último día hábil antes del 15 del mes siguiente.",
    },
    schedule.liquidated,
    periodLabel,
  );
  const k = sheet.line(meaning("Número de mes, k", UNITS.count, "5.6"), (_, index) =>
    constant(index + 1),
  );
  const period = sheet.line(meaning("Periodo", UNITS.period, "4.20"), (month) =>
    plus(times(minus(year, 1), 100), k.at(month)),
  );
  sheet.line(meaning("Año tarifario", UNITS.year, "4.20"), (month) =>
    minus(year, 1 + yearOf(month) - tariffYearOf(month)),
  );
  const start = sheet.line(meaning("Primer día del mes", UNITS.date, "4.20"), (month) =>
    date(minus(year, 1), k.at(month), 1),
  );
  const end = sheet.line(meaning("Primer día del mes siguiente", UNITS.date, "4.20"), (month) =>
    date(minus(year, 1), plus(k.at(month), 1), 1),
  );
  const factor = sheet.line(
    meaning("Factor de capitalización, (1+im)^(16−k)", UNITS.factor, "5.6"),
    (month) => carryFactor(rates.monthly, k.at(month), "SST"),
  );
  const quotes = schedule.liquidated.map((month) =>
    exchange.quote("FECHA_TIPO_CAMBIO", period.at(month), billingPurpose(month)),
  );
  sheet.line(
    meaning("Fecha del tipo de cambio", UNITS.date, "5.7.g"),
    (_, index) => at(quotes, index).day,
  );
  const exchangeRate = sheet.line(
    meaning("Tipo de cambio de la facturación", UNITS.exchangeRate, "5.7.g"),
    (_, index) => at(quotes, index).rate,
  );
  return {
    period,
    span: (month) => ({ start: start.at(month), end: end.at(month) }),
    carryFactor: factor,
    exchangeRate,
  };
}

export function layOutBases(scope: SstScope): Bases {
  const { book, parameters, schedule } = scope;
  const sheet = book.values({
    name: "Tasas",
    title: "Tasas y fechas de la liquidación",
    note: "Los numerales son los de la Norma aprobada con la Resolución 056-2020-OS/CD. El «último día de marzo» del numeral 5.7.g se lee como su último día hábil.",
  });
  book.inputs.watchParameters(parameters, ["rate", "chargeRate"]);
  const year = sheet.value(
    meaning("Año de liquidación", UNITS.year, "4.20"),
    book.inputs.parameter(parameters, "year") ?? constant(schedule.year),
  );
  const annual = sheet.value(
    meaning("Tasa Anual, i", UNITS.rate, "4.22"),
    book.inputs.parameter(parameters, "rate") ?? constant(LEGAL_RATE),
  );
  const monthly = sheet.value(meaning("Tasa Mensual, im", UNITS.rate, "4.23"), monthlyRate(annual));
  const factor = sheet.value(
    meaning("Factor de mensualización, FM", UNITS.factor, "4.12"),
    monthlyFactor(annual, monthly),
  );
  const rates = { annual, monthly, monthlyFactor: factor };
  const closing = sheet.value(
    meaning("Cierre de altas y bajas", UNITS.date, "5.5"),
    date(minus(year, 1), 12, 31),
  );
  const exchange = new Exchange(scope);
  return {
    rates,
    months: monthsOf(scope, year, rates, exchange),
    closingDay: { start: closing, end: plus(closing, 1) },
    chargeRate: chargeRate(scope, sheet, year, exchange),
  };
}
