import type { CaseSense, Sense, TableCheck } from "../../../tables/sense/context";
import { EVERYTHING } from "../../../tables/sense/doubts";
import { figureOf, median, type Figure } from "../../../tables/sense/figure";
import { checkUsual, parameterFigure, type Usual } from "../../../tables/sense/peers";
import { series } from "../../../tables/sense/series";
import { EXCHANGE_RATES } from "../tables/exchange-rates";
import { INDICES } from "../tables/indices";

/** Around the legal 12 %. */
export const USUAL_RATE: Usual = { low: 0.05, high: 0.2, isPercent: true };

/** Published contracts lie between 2 % and 6 %. */
export function usualUpkeep(investment: number): Usual {
  return {
    low: 0.008,
    high: 0.12,
    isPercent: true,
    base: { value: investment, name: "la inversión" },
  };
}

/** The index has never fallen by a tenth, and took over thirty years to double. */
export function usualIndex(initial: number): Usual {
  return { low: 0.7, high: 3, base: { value: initial, name: `el índice inicial (${initial})` } };
}

/** Soles per dollar in this case, if it gives any. */
export function usualExchangeRate({ rows }: Sense): number | undefined {
  const quotes = rows(EXCHANGE_RATES);
  return quotes.length > 0 ? median(quotes.map(({ rate }) => rate)) : undefined;
}

/** A setting's rate may be years old, but the sol has kept within these of any later quote. */
export function checkStatedRates(sense: CaseSense, key: string, others: Figure[] = []): void {
  const value = usualExchangeRate(sense);
  if (value === undefined) return;
  const base = { value, name: "el tipo de cambio del caso" };
  const figures = [...parameterFigure(sense, key), ...others];
  checkUsual(sense, figures, { low: 0.6, high: 1.6, base, about: [EVERYTHING] });
}

/** A download of percent changes, or of another base year, is off in every row alike. */
function checkIndexLevel(sense: Sense): void {
  const own = sense.rows(INDICES).filter((row) => /^(WP|$)/.test(row.series ?? ""));
  const figures = own.map((row) => figureOf(row, "value"));
  checkUsual(sense, figures, { low: 100, high: 1000, about: [EVERYTHING] });
}

const about = (): string[] => [EVERYTHING];

export const COMMON_SENSE: readonly TableCheck[] = [
  series(EXCHANGE_RATES, { fields: ["rate"], by: [], along: "day", kind: "price", about }),
  series(INDICES, { fields: ["value"], by: ["series"], along: "period", kind: "price", about }),
  checkIndexLevel,
];
