import { decimal, type Decimal } from "../../core/decimal";
import { at, constant, termsOf, type Series, type Term } from "../../core/term";

/** One addend of a sum of products. */
export interface Product {
  readonly factors: Series;
  readonly amount: Decimal;
  readonly isLargest: boolean;
}

const MOST_MARKED = 3;

function ownAddends(term: Term): Series[] | undefined {
  if (term.kind !== "builtin" && term.kind !== "operation") return undefined;
  const name = term.kind === "builtin" ? term.name : term.operator;
  const [left = [], right = []] =
    term.kind === "builtin" ? term.args.map(termsOf) : [term.operands];
  if (name === "SUMPRODUCT") return left.map((one, index) => [one, at(right, index)]);
  if (name === "NPV") {
    const discount = decimal(1).div(at(left, 0).value.plus(1));
    let factor = decimal(1);
    return right.map((flow) => [flow, constant((factor = factor.times(discount)))]);
  }
  if (name !== "SUM" && name !== "+") return undefined;
  const pairs = left.flatMap((one) =>
    one.kind === "operation" && one.operator === "*" && one.operands.length === 2
      ? [one.operands]
      : [],
  );
  return pairs.length === left.length ? pairs : undefined;
}

function partsOf(term: Term): Series {
  if (term.kind === "rule") return [term.body];
  if (term.kind === "operation") return term.operands;
  return term.kind === "builtin" ? term.args.flatMap(termsOf) : [];
}

function addendsIn(term: Term): Series[][] {
  const own = ownAddends(term);
  return own && own.length > 1 ? [own] : partsOf(term).flatMap(addendsIn);
}

/** Marks up to three that outweigh the average, so that among equals none stands out. */
function weighed(addends: readonly Series[]): Product[] {
  const amounts = addends.map((factors) =>
    factors.reduce((all, { value }) => all.times(value), decimal(1)),
  );
  const sizes = amounts.map((amount) => amount.abs());
  const total = sizes.reduce((all, size) => all.plus(size));
  const largest = [...sizes.keys()]
    .filter((index) =>
      at(sizes, index)
        .times(sizes.length)
        .gt(total.times(1 + 1e-9)),
    )
    .sort((a, b) => at(sizes, b).comparedTo(at(sizes, a)))
    .slice(0, MOST_MARKED);
  return addends.map((factors, index) => ({
    factors,
    amount: at(amounts, index),
    isLargest: largest.includes(index),
  }));
}

/** Each sum of products in a formula. A present value is one, of flows and discount factors. */
export function sumsOfProducts(term: Term): Product[][] {
  return addendsIn(term).map(weighed);
}
