import { decimal, toNumber, type Decimal } from "../../core/decimal";
import { at, type Place, type Term } from "../../core/term";
import { numberText } from "../../core/wording";
import type { Product } from "./products";

/** A sum of products, to be read in a narrow pane. */
export interface ProductTable {
  /** One for each factor. */
  readonly headers: readonly string[];
  readonly rows: readonly {
    readonly name: string;
    readonly factors: readonly { readonly text: string; readonly place?: Place }[];
    readonly amount: string;
    readonly isLargest: boolean;
  }[];
  readonly total: string;
}

/** What a factor is called, which of its kind it is, and where it opens. */
export interface Factor {
  readonly label: string;
  readonly detail?: string;
  readonly place?: Place;
}

const MOST_ROWS = 12;
const [DIGITS, MOST_DECIMALS] = [7, 6];

/** The same decimals down a column: as few as show it whole, or show seven digits of its largest. */
function writerFor(values: readonly Decimal[]): (value: Decimal) => string {
  const whole = Math.max(...values.map((value) => value.abs().trunc().toFixed().length));
  const needed = Math.max(...values.map((value) => value.decimalPlaces()));
  const places = Math.max(0, Math.min(needed, DIGITS - whole, MOST_DECIMALS));
  return (value) => numberText(toNumber(value), places);
}

function totalOf(products: readonly Product[]): Decimal {
  return products.reduce((total, { amount }) => total.plus(amount), decimal(0));
}

/** A long sum shows its heaviest addends, in their order, and the rest as one. */
export function productTable(
  products: readonly Product[],
  describe: (term: Term) => Factor,
): ProductTable {
  const heaviest = products.toSorted((a, b) => b.amount.abs().comparedTo(a.amount.abs()));
  const rest = products.length > MOST_ROWS + 1 ? heaviest.slice(MOST_ROWS) : [];
  const columns = at(products, 0).factors.map((_, index) =>
    products.map(({ factors }) => at(factors, index)),
  );
  const writers = columns.map((terms) => writerFor(terms.map(({ value }) => value)));
  const amountText = writerFor([totalOf(products), ...products.map(({ amount }) => amount)]);
  const rows = products.flatMap((product, row) => {
    if (rest.includes(product)) return [];
    const described = product.factors.map(describe);
    return {
      name: described.find(({ detail }) => detail)?.detail ?? String(row + 1),
      factors: product.factors.map(({ value }, index) => ({
        text: at(writers, index)(value),
        place: at(described, index).place,
      })),
      amount: amountText(product.amount),
      isLargest: product.isLargest,
    };
  });
  const others = {
    name: `Otros ${rest.length}`,
    factors: columns.map(() => ({ text: "" })),
    amount: amountText(totalOf(rest)),
    isLargest: false,
  };
  return {
    headers: columns.map((terms) => describe(at(terms, 0)).label),
    rows: rest.length > 0 ? [...rows, others] : rows,
    total: amountText(totalOf(products)),
  };
}
