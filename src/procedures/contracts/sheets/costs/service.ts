import { monthOf, monthsOfTariffYears, yearOf, type Period } from "../../../../core/calendar";
import { shareWithin, type Span } from "../../../../core/service";
import { constant, date } from "../../../../core/term";
import { periodLabel, tariffYearLabel } from "../../../../core/wording";
import type { Block } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { yearFraction } from "../../rules/remuneration";
import type { Contract } from "../../tables/contracts";
import type { ContractScope } from "../contracts-in-case";
import type { Terms } from "./terms";

export interface Service {
  readonly share: Block<Contract, Period>;
  /** Of a tariff year: 1 but for a contract's first and last. */
  readonly fraction: Block<Contract, number>;
  /** Whether any day of the tariff year is in service. */
  readonly serves: (contract: Contract, year: number) => boolean;
}

export function monthSpan(month: Period): Span {
  const [year, number] = [yearOf(month), monthOf(month)];
  return { start: date(year, number, 1), end: date(year, number + 1, 1) };
}

export function layOutService(
  { book, contracts, years, year, regime }: ContractScope,
  terms: Terms,
): Service {
  const sheet = book.columns(
    {
      name: "Vigencia",
      title: "Tiempo en servicio de cada instalación",
      note: "Un mes cuenta por sus días en servicio. En el primer y el último año, la fracción del año tarifario es lo que valen esos meses, al 30 de abril, frente a los doce.",
    },
    contracts,
  );
  const share = sheet.block(
    meaning("Parte del mes en servicio", UNITS.share, regime.numerals.terms),
    monthsOfTariffYears(year - 2, years.length),
    periodLabel,
    (contract, month) => shareWithin(terms.service(contract), monthSpan(month)),
  );
  const fraction = sheet.block(
    meaning("Fracción del año tarifario", UNITS.factor, regime.numerals.terms),
    years,
    tariffYearLabel,
    (contract, each) => {
      const shares = share.row(contract, monthsOfTariffYears(each, 1));
      return shares.every(({ value }) => value.eq(1))
        ? constant(1)
        : yearFraction(shares, terms.rates(contract));
    },
  );
  return {
    share,
    fraction,
    serves: (contract, each) => !fraction.at(contract, each).value.isZero(),
  };
}
