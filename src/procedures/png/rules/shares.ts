import { Decimal } from "../../../core/decimal";
import {
  constant,
  greatest,
  ifZero,
  minus,
  over,
  times,
  ZERO,
  type Term,
} from "../../../core/term";
import { toCents } from "./balances";

export interface Balance {
  readonly company: string;
  readonly soles: Decimal;
}

/** What a company receives, or pays if negative, in whole céntimos. */
export interface Position {
  readonly company: string;
  readonly cents: number;
}

/** Not by locale, so that every machine breaks a tie alike. */
export function byCode(one: string, other: string): number {
  return one < other ? -1 : Number(one > other);
}

export function credit(balance: Term): Term {
  return greatest(balance, 0);
}

/** 084-2018, 6.2.b and 6.3.f: a negative balance is paid in full, if there is anyone to pay. */
export function contribution(balance: Term, credits: Term): Term {
  return ifZero(credits, 0, toCents(greatest(minus(0, balance), 0)));
}

/** 6.2.a and 6.3.e. */
export function quota(pot: Term, own: Term, credits: Term): Term {
  return ifZero(credits, 0, over(times(pot, own), credits));
}

/** Enough that no product of a balance and a pot is rounded, so that a tie is a true one. */
const Exact = Decimal.clone({ precision: 100 });

/** Shares the pot by largest remainder, ties by code. The positions add up to zero. */
export function positionsOf(balances: readonly Balance[]): Position[] {
  const credits = Exact.sum(ZERO.value, ...balances.map(({ soles }) => Exact.max(soles, 0)));
  if (credits.isZero()) return balances.map(({ company }) => ({ company, cents: 0 }));
  const paid = (soles: Decimal): number =>
    contribution(constant(soles), constant(credits)).value.times(100).toNumber();
  const pot = balances.reduce((total, { soles }) => total + paid(soles), 0);
  const shares = balances.map(({ company, soles }) => {
    const scaled = Exact.max(soles, 0).times(pot);
    const cents = scaled.divToInt(credits).toNumber() - paid(soles);
    return { company, cents, remainder: scaled.mod(credits) };
  });
  const spare = -shares.reduce((total, { cents }) => total + cents, 0);
  const favoured = shares
    .toSorted((a, b) => b.remainder.comparedTo(a.remainder) || byCode(a.company, b.company))
    .slice(0, spare);
  return shares.map((share) => ({
    company: share.company,
    cents: share.cents + Number(favoured.includes(share)),
  }));
}

/** Past this, céntimos no longer fit a spreadsheet's fifteen digits. */
const LARGEST_TOTAL = 1e12;

export function isTooLarge(balances: readonly Balance[]): boolean {
  return Decimal.sum(0, ...balances.map(({ soles }) => soles.abs())).gte(LARGEST_TOTAL);
}

export function solesOf(cents: number): Decimal {
  return new Decimal(cents).div(100);
}
