import { groupByFields, indexBy } from "../../../../core/grouping";
import { LEGAL_RATE } from "../../../../core/rates";
import { at } from "../../../../core/term";
import { listText, numberText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { CaseSense } from "../../../../tables/sense/context";
import {
  figureOf,
  likeliest,
  median,
  percentText,
  timesApart,
} from "../../../../tables/sense/figure";
import { checkGap } from "../../../../tables/sense/gaps";
import { cutText } from "../../../../tables/sense/missing-rows";
import type { RowOf } from "../../../../tables/table";
import { accountKey, ownerText } from "../../sheets/accounts";
import { COSTS, PREVIOUS_BALANCES } from "../../tables/cost-tables";
import { isChanging, MANY, type Liquidated } from "./balances";
import { isExplained, resultsOf } from "./subjects";

/** A holder may have no balance, but hardly all those of an area when other areas have theirs. */
export function checkPreviousBalances(
  sense: CaseSense,
  all: readonly Liquidated[],
  year: number,
): void {
  const given = sense.rows(PREVIOUS_BALANCES);
  const covered = new Set(given.map(({ area }) => area));
  const old = new Set(
    sense
      .rows(COSTS)
      .filter((row) => !isChanging(row, year))
      .map(accountKey),
  );
  const missing = all.filter((one) => !covered.has(one.area) && old.has(accountKey(one)));
  if (given.length === 0) return;
  const areas = [...new Set(missing.map(({ area }) => area))];
  // A table that was cut short also lacks some rows of its last area.
  const last = at(given, given.length - 1);
  const isCut = areas.every((area) => area > last.area);
  const spoiled = all.filter((one) => missing.includes(one) || (isCut && one.area === last.area));
  checkGap(sense, {
    table: PREVIOUS_BALANCES,
    missing: missing.map(({ area, holder, part }) => ({ area, holder, part })),
    at: { sheet: at(given, 0).layout.source.name },
    seen: `Hay saldos anteriores de otras áreas, pero ninguno ${areas.length > 1 ? "de las áreas" : "del área"} ${listText(areas)}: se toman como cero.`,
    advice: `Agréguelos, con 0 si no hubo.${isCut ? ` ${cutText(last.line)}` : ""}`,
    about: spoiled.map(resultsOf),
  });
}

interface Account extends Liquidated {
  readonly row?: RowOf<typeof PREVIOUS_BALANCES>;
  /** The previous balance over the IEA. */
  readonly share: number;
}

/** An account beside the other parts of its holder that have a previous balance. */
interface Compared {
  readonly one: Account;
  readonly others: readonly Account[];
}

const ALIKE = 1.6;
/** A holder's parts must be alike in this share of the case for one that is not to stand out. */
const MOSTLY = 0.75;
/** In times the median accumulated balance, beyond which an account closes badly. */
const BADLY = 2.5;

function isAlike(share: number, others: readonly Account[]): boolean {
  return others.some((other) => timesApart(share, other.share) <= ALIKE);
}

function comparedOf({ rows }: CaseSense, all: readonly Liquidated[]): Compared[] {
  const given = indexBy(rows(PREVIOUS_BALANCES), accountKey);
  const accounts = all
    .filter(({ expected }) => expected > 0)
    .map((one): Account => {
      const row = given.get(accountKey(one));
      return { ...one, row, share: (row?.balance ?? 0) / one.expected };
    });
  return groupByFields(accounts, ["area", "holder"]).flatMap((parts) =>
    parts.flatMap((one) => {
      const others = parts.filter((other) => other !== one && other.share !== 0);
      return others.length > 0 ? { one, others } : [];
    }),
  );
}

function questionShare(sense: CaseSense, { one, others }: Compared, bad: number): void {
  const carry = 1 + Number(sense.parameters.values.rate ?? LEGAL_RATE);
  const closing = (share: number): number =>
    Math.abs(one.accumulated / one.expected + (share - one.share) * carry);
  const now = closing(one.share);
  const mends = (share: number): boolean =>
    isAlike(share, others) && closing(share) < Math.min(now - bad / 2, (now * 2) / 3, bad * 3);
  if (now <= bad) return;
  const elsewhere = listText(
    others.map(({ part, share }) => `el ${percentText(share)} en ${part}`),
  );
  const seen = `El saldo anterior de ${ownerText(one)} es, frente a su IEA, ${elsewhere}, pero en ${one.part} ${one.row ? `es el ${percentText(one.share)}` : "no figura"} y deja un saldo acumulado de USD ${numberText(one.accumulated)}.`;
  const about = [resultsOf(one)];
  if (!one.row) {
    const near = others.find(({ share }) => mends(share))?.row;
    const missing = [{ area: one.area, holder: one.holder, part: one.part }];
    const advice = "Agréguelo, con 0 si no hubo.";
    if (near)
      checkGap(sense, { table: PREVIOUS_BALANCES, missing, at: locate(near), seen, advice, about });
    return;
  }
  const misfit = (value: number): number => (mends(value / one.expected) ? 0 : 1);
  const correction = likeliest([{ ...figureOf(one.row, "balance"), misfit }], 0);
  const place = locate(one.row, "balance");
  if (correction)
    sense.doubts.add({ code: "CIFRA_ATIPICA", at: place, seen, advice: "", correction, about });
}

/**
 * A holder's parts are paid by much the same demand, so their balances tend to weigh alike. One that
 * does not is questioned only if the slip that would make it so would also close its account.
 */
export function checkBalanceShares(sense: CaseSense, all: readonly Liquidated[]): void {
  const compared = comparedOf(sense, all);
  const given = compared.filter(({ one }) => one.share !== 0);
  const alike = new Set(given.filter(({ one, others }) => isAlike(one.share, others)));
  if (given.length < MANY || alike.size < given.length * MOSTLY) return;
  const usual = median(given.map(({ one }) => Math.abs(one.accumulated / one.expected)));
  const bad = Math.max(usual * BADLY, sense.limits.balanceShare / 10) * sense.limits.rangeSlack;
  const off = ({ one }: Compared): number => Math.abs(one.accumulated / one.expected);
  for (const odd of compared.filter((one) => !alike.has(one)).sort((a, b) => off(b) - off(a)))
    if (!isExplained(sense.doubts, odd.one)) questionShare(sense, odd, bad);
}
