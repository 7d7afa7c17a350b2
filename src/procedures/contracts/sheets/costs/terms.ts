import { BILLING_RATE_CUTOFF } from "../../../../core/business-days";
import { dayOf, partsOf, type Day } from "../../../../core/calendar";
import { decimal } from "../../../../core/decimal";
import {
  annuityFactor,
  atRates,
  LEGAL_RATE,
  monthlyFactor,
  monthlyRate,
  type Rates,
} from "../../../../core/rates";
import type { Span } from "../../../../core/service";
import { constant, ifZero, times, ZERO, type Term } from "../../../../core/term";
import { countText, dayText, listText } from "../../../../core/wording";
import type { Column, ColumnSheet } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Unit } from "../../../../sheets/book/meaning";
import { orDefault } from "../../../../sheets/book/or-default";
import { locate } from "../../../../tables/location";
import { RECOVERY_YEARS } from "../../../common/rules/costs";
import { CONTRACT_CODES } from "../../finding-codes";
import { VNR_REVISION_YEARS } from "../../rules/remuneration";
import { isBoot, type Contract } from "../../tables/contracts";
import type { ContractScope } from "../contracts-in-case";
import { INDEX_UNIT } from "../units";

/** Each contract's own terms, or the norm's where it has none. */
export interface Terms {
  readonly investment: Column<Contract>;
  readonly upkeep: Column<Contract>;
  readonly upkeepShare: Column<Contract>;
  readonly initialIndex: Column<Contract>;
  /** Undefined for a contract whose COyM follows its `initialIndex`. */
  readonly upkeepIndex: (contract: Contract) => Term | undefined;
  /** The part of an amount of the whole contract that demand pays (4.15.c). */
  readonly assigned: (contract: Contract, whole: Term) => Term;
  readonly years: Column<Contract>;
  readonly settingRate: Column<Contract>;
  readonly rates: (contract: Contract) => Rates;
  readonly service: (contract: Contract) => Span;
}

function usualInterval(contract: Contract): number {
  return isBoot(contract) ? VNR_REVISION_YEARS : 1;
}

export function revisionInterval(contract: Contract): number {
  return contract.interval ?? usualInterval(contract);
}

/** The stated end, or else the day on which the investment has been recovered. */
export function concessionEnd({ start, end, years }: Contract): Day {
  const { year, month, dayOfMonth } = partsOf(start);
  return end ?? dayOf(year + (years ?? RECOVERY_YEARS), month, dayOfMonth);
}

function noteOwnTerms({ findings, year }: ContractScope, contract: Contract): void {
  const { rate, years, interval, exchangeDay, upkeepIndex, initialIndex } = contract;
  const own = (value: number | null, usual: number, text: (value: number) => string): string[] =>
    value === null || value === usual ? [] : [text(value)];
  const percent = (value: number): string => `${decimal(value).times(100).toFixed()} %`;
  const terms = [
    ...own(rate, LEGAL_RATE, (value) => `tasa de ${percent(value)}`),
    ...own(contract.monthlyRate, 0, (value) => `tasa mensual de ${percent(value)}`),
    ...own(contract.demandShare, 1, (value) => `${percent(value)} del CMA a cargo de la demanda`),
    ...own(years, RECOVERY_YEARS, (value) => `plazo de ${countText(value, "año")}`),
    ...own(
      interval,
      usualInterval(contract),
      (value) => `revisión cada ${countText(value, "año")}`,
    ),
    ...own(upkeepIndex, initialIndex, (value) => `IPP inicial de ${value} para el COyM`),
    ...own(exchangeDay, BILLING_RATE_CUTOFF, (value) => `tipo de cambio anterior al día ${value}`),
  ];
  if (terms.length > 0)
    findings.add(
      CONTRACT_CODES.CONDICION_PROPIA,
      locate(contract),
      `${contract.facility} se liquida con lo que dice su contrato: ${listText(terms)}.`,
    );
  if (contract.end === null && concessionEnd(contract) < dayOf(year + 1, 5, 1)) {
    const message = `El plazo de ${contract.facility} se cumple el ${dayText(concessionEnd(contract))}, pero sin «Fecha de fin» se le sigue remunerando. Indique cuándo termina la concesión.`;
    findings.add(CONTRACT_CODES.CONTRATO_VENCIDO, locate(contract, "end"), message);
  }
}

/** The term and the rate, with the factors that follow from them. */
function addRecovery(
  { book: { inputs }, regime: { numerals } }: ContractScope,
  sheet: ColumnSheet<Contract>,
): Pick<Terms, "years" | "rates"> {
  const years = sheet.column(meaning("Plazo en años, n", UNITS.count, numerals.terms), (row) =>
    orDefault(inputs.cell(row, "years"), RECOVERY_YEARS),
  );
  const annual = sheet.column(meaning("Tasa anual, i", UNITS.rate, numerals.terms), (row) =>
    orDefault(inputs.cell(row, "rate"), LEGAL_RATE),
  );
  const monthly = sheet.column(
    meaning("Tasa mensual, im", UNITS.rate, numerals.expected),
    (row) => {
      const derived = monthlyRate(annual(row));
      if (row.monthlyRate === null) return derived;
      const stated = inputs.cell(row, "monthlyRate");
      return ifZero(stated, derived, stated);
    },
  );
  const hasOwnMonthly = (row: Contract): boolean => row.monthlyRate !== null;
  const factor = sheet.column(meaning("FM", UNITS.factor, numerals.expected), (row) =>
    atRates({ hasOwnMonthly: hasOwnMonthly(row) }, monthlyFactor(annual(row), monthly(row))),
  );
  sheet.column(meaning("FA", UNITS.factor, numerals.terms), (row) =>
    annuityFactor(annual(row), years(row)),
  );
  return {
    years,
    rates: (row) => ({
      annual: annual(row),
      monthly: monthly(row),
      monthlyFactor: factor(row),
      hasOwnMonthly: hasOwnMonthly(row),
    }),
  };
}

/** Few contracts have one, so only their cases get the column. */
function addUpkeepIndex(
  { book: { inputs }, regime, contracts }: ContractScope,
  sheet: ColumnSheet<Contract>,
): Terms["upkeepIndex"] {
  const hasOwn = (row: Contract): boolean => row.upkeepIndex !== null;
  for (const row of contracts.items) if (!hasOwn(row)) inputs.watch(row, "upkeepIndex");
  if (!contracts.items.some(hasOwn)) return () => undefined;
  const column = sheet.column(
    meaning("IPP inicial del COyM", INDEX_UNIT, regime.numerals.index),
    (row) => (hasOwn(row) ? inputs.cell(row, "upkeepIndex") : undefined),
  );
  return (row) => (hasOwn(row) ? column(row) : undefined);
}

/** Likewise. */
function addDemandShare(
  { book: { inputs }, contracts }: ContractScope,
  sheet: ColumnSheet<Contract>,
): Terms["assigned"] {
  if (contracts.items.every((row) => row.demandShare === null)) return (_, whole) => whole;
  const share = sheet.column(meaning("Asignado a la demanda", UNITS.rate, "4.15.c"), (row) =>
    orDefault(inputs.cell(row, "demandShare"), 1),
  );
  return (row, whole) => times(whole, share(row));
}

/** Filling one of these changes which formulas the contract needs. */
function watchBlankTerms({ book, contracts }: ContractScope): void {
  for (const row of contracts.items)
    for (const field of ["monthlyRate", "demandShare"] as const)
      if (row[field] === null && field in row.layout.columns) book.inputs.watch(row, field);
}

export function layOutTerms(scope: ContractScope): Terms {
  const { book, contracts, regime, parameters } = scope;
  const { inputs } = book;
  const { numerals } = regime;
  for (const contract of contracts.items) noteOwnTerms(scope, contract);
  const sheet = book.columns(
    {
      name: "Condiciones",
      title: "Condiciones de cada contrato",
      note: `Lo que dice un contrato prevalece. Donde calla: tasa de 12 %, plazo de 30 años y tipo de cambio del último día hábil antes del 15 del mes siguiente. Los numerales siguen ${regime.words.source}.`,
    },
    contracts,
  );
  const given = (
    label: string,
    unit: Unit,
    numeral: string,
    field: "investment" | "upkeep" | "upkeepShare" | "initialIndex" | "start" | "end",
  ): Column<Contract> =>
    sheet.column(meaning(label, unit, numeral), (row) => inputs.cell(row, field));
  const investment = given("Inversión inicial", UNITS.usd, numerals.index, "investment");
  const upkeep = given("COyM inicial", UNITS.usd, numerals.cost, "upkeep");
  const upkeepShare = given("COyM sobre la inversión", UNITS.rate, numerals.cost, "upkeepShare");
  for (const row of contracts.items) {
    // Typing the COyM in its other form too would otherwise add the two.
    const both = times(upkeep(row), upkeepShare(row));
    inputs.invariants.push({ sheet: row.layout.source.name, term: ifZero(both, 0, 1) });
  }
  const initialIndex = given("IPP inicial", INDEX_UNIT, numerals.index, "initialIndex");
  const upkeepIndex = addUpkeepIndex(scope, sheet);
  const assigned = addDemandShare(scope, sheet);
  watchBlankTerms(scope);
  const start = given("Puesta en Operación Comercial", UNITS.date, numerals.terms, "start");
  const end = given("Fin de la concesión", UNITS.date, numerals.terms, "end");
  const { years, rates } = addRecovery(scope, sheet);
  sheet.column(
    meaning("Años entre revisiones", { ...UNITS.count, width: 12 }, numerals.index),
    (row) => constant(revisionInterval(row)),
  );
  sheet.column(
    meaning("Tipo de cambio antes del día", { ...UNITS.count, width: 12 }, numerals.exchange),
    (row) => constant(row.exchangeDay ?? BILLING_RATE_CUTOFF),
  );
  const settingRate = sheet.column(
    meaning("Tipo de cambio de la fijación", UNITS.exchangeRate, numerals.exchange),
    () => inputs.parameter(parameters, "settingRate") ?? ZERO,
  );
  return {
    investment,
    upkeep,
    upkeepShare,
    initialIndex,
    upkeepIndex,
    assigned,
    years,
    settingRate,
    rates,
    service: (row) => ({ start: start(row), end: end(row) }),
  };
}
