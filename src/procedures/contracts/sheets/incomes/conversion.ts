import { BILLING_RATE_CUTOFF } from "../../../../core/business-days";
import { keyOf } from "../../../../core/grouping";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { Exchange, type Quote } from "../../../common/sheets/exchange-rates";
import type { Entry, Ledger } from "./ledger";

export interface Conversion {
  readonly day: Column<Entry>;
  readonly rate: Column<Entry>;
  readonly converts: (entry: Entry) => boolean;
}

/**
 * Adds each contract's billing rate to the ledger, in the months that have soles to convert.
 * `isNeeded` is told whether the table has that month's quote.
 */
export function addConversion(
  ledger: Ledger,
  isNeeded: (entry: Entry, isQuoted: boolean) => boolean,
): Conversion {
  const exchange = new Exchange(ledger);
  const quotes = new Map<string, Quote>();
  const converted = new Set<Entry>();
  const quoteOf = (entry: Entry): Quote | undefined => {
    const cutoff = entry.contract.exchangeDay ?? BILLING_RATE_CUTOFF;
    if (!isNeeded(entry, exchange.hasBillingQuote(entry.month, cutoff))) return undefined;
    const key = keyOf(entry.month, cutoff);
    const quote = quotes.get(key) ?? exchange.billingQuote(entry.month, cutoff);
    quotes.set(key, quote);
    converted.add(entry);
    return quote;
  };
  const { exchange: numeral } = ledger.regime.numerals;
  return {
    converts: (entry) => converted.has(entry),
    day: ledger.sheet.column(
      meaning("Fecha del tipo de cambio", UNITS.date, numeral),
      (entry) => quoteOf(entry)?.day,
    ),
    rate: ledger.sheet.column(
      meaning("Tipo de cambio", UNITS.exchangeRate, numeral),
      (entry) => quoteOf(entry)?.rate,
    ),
  };
}
