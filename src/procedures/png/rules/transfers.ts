import { byCode, type Position } from "./shares";
import { MOST_AMOUNTS, zeroSumGroups } from "./zero-sum-groups";

interface Transfer {
  readonly payer: string;
  readonly receiver: string;
  readonly cents: number;
}

export interface TransferPlan {
  /** By payer and then by receiver. */
  readonly transfers: readonly Transfer[];
  /** False when there were too many companies to rule out a shorter table. */
  readonly isFewest: boolean;
}

/**
 * Which payer goes first. Numeral 6.2.b does not say; the tables of resolutions 092-2010 and
 * 137-2011 start with the smallest.
 */
export type PayerOrder = "smallestFirst" | "largestFirst";

/** The search for small groups takes cubic time, and would freeze a spreadsheet past this. */
const MOST_SEARCHED = 200;

/**
 * Fills one receiver after another, from the largest, which takes at most one transfer less than
 * there are companies. Equal amounts stay in the group's order.
 */
function settle(group: readonly Position[], order: PayerOrder): Transfer[] {
  const side = (sign: number, ascending: boolean): { company: string; left: number }[] =>
    group
      .map(({ company, cents }) => ({ company, left: sign * cents }))
      .filter(({ left }) => left > 0)
      .sort((a, b) => (ascending ? a.left - b.left : b.left - a.left));
  const receivers = side(1, false);
  return side(-1, order === "smallestFirst").flatMap((payer) =>
    receivers.flatMap((receiver) => {
      const cents = Math.min(payer.left, receiver.left);
      payer.left -= cents;
      receiver.left -= cents;
      return cents > 0 ? [{ payer: payer.company, receiver: receiver.company, cents }] : [];
    }),
  );
}

function findPair(positions: readonly Position[]): Position[] | undefined {
  const seen = new Map<number, Position>();
  for (const position of positions) {
    const opposite = seen.get(-position.cents);
    if (opposite) return [opposite, position];
    seen.set(position.cents, position);
  }
  return undefined;
}

/** Three companies that net to zero or, failing that, four. */
function findSmallGroup(positions: readonly Position[]): Position[] | undefined {
  const bySum = new Map(positions.map((one) => [one.cents, [one]]));
  const pairs = positions.flatMap((one, index) =>
    positions.slice(0, index).map((other) => ({ two: [other, one], sum: one.cents + other.cents })),
  );
  const complete = (): Position[] | undefined => {
    for (const { two, sum } of pairs) {
      const rest = bySum.get(-sum);
      if (rest?.every((one) => !two.includes(one))) return [...two, ...rest];
    }
    return undefined;
  };
  const three = complete();
  if (three) return three;
  for (const { two, sum } of pairs) bySum.set(sum, two);
  return complete();
}

export function totalCents({ transfers }: TransferPlan): number {
  return transfers.reduce((total, { cents }) => total + cents, 0);
}

/** Moves groups from `rest` to the answer for as long as `find` gives one. */
function takeGroups(rest: Set<Position>, find: typeof findPair): Position[][] {
  const groups: Position[][] = [];
  for (let group = find([...rest]); group; group = find([...rest])) {
    groups.push(group);
    for (const position of group) rest.delete(position);
  }
  return groups;
}

/** 084-2018, 6.2.b. Each group that nets to zero by itself saves one transfer. */
export function fewestTransfers(positions: readonly Position[], order: PayerOrder): TransferPlan {
  const open = positions
    .filter(({ cents }) => cents !== 0)
    .sort((a, b) => byCode(a.company, b.company));
  const rest = new Set(open);
  // Some best table always pairs equal and opposite positions; that is not so of larger groups.
  const pairs = takeGroups(rest, findPair);
  const isExact = rest.size <= MOST_AMOUNTS;
  const small = takeGroups(rest, (left) =>
    left.length > MOST_AMOUNTS && left.length <= MOST_SEARCHED ? findSmallGroup(left) : undefined,
  );
  const others =
    rest.size > MOST_AMOUNTS ? [[...rest]] : zeroSumGroups([...rest], ({ cents }) => cents);
  const transfers = [...pairs, ...small, ...others]
    .flatMap((group) => settle(group, order))
    .sort((a, b) => byCode(a.payer, b.payer) || byCode(a.receiver, b.receiver));
  // Every payer needs a transfer, and so does every receiver.
  const payers = open.filter(({ cents }) => cents < 0).length;
  const floor = Math.max(payers, open.length - payers);
  return { transfers, isFewest: isExact || transfers.length === floor };
}
