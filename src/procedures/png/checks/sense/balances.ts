import { groupBy } from "../../../../core/grouping";
import { solesText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, median, timesApart, total, towards } from "../../../../tables/sense/figure";
import { checkUsual } from "../../../../tables/sense/peers";
import { reviewThatDeducts, type Schedule } from "../../rules/schedule";
import type { PurchaseRow } from "../../sheets/review-case";
import { EXECUTED_BALANCES } from "../../tables/review-tables";
import { TABLA_3 } from "../../tables/tabla3";
import { purchasesOf } from "./purchases";

function amountOf(row: PurchaseRow): number {
  const energy = row.peakEnergy * row.peakPrice + row.offPeakEnergy * row.offPeakPrice;
  return row.power * row.powerPrice + energy / 100;
}

/** A balance is a quarter's difference between contract prices and the PNG, so a part of its purchases. */
export function checkAgainstPurchases(sense: Sense): void {
  const purchases = groupBy(purchasesOf(sense), ({ distributor }) => distributor);
  const { balanceShare } = sense.limits;
  for (const row of sense.rows(EXECUTED_BALANCES)) {
    const own = purchases.get(row.company);
    if (!own) continue;
    const months = [...groupBy(own, ({ month }) => month).values()];
    const value = 3 * median(months.map((rows) => total(rows.map(amountOf))));
    checkUsual(sense, [figureOf(row, "balance")], {
      low: -2 * balanceShare,
      high: 2 * balanceShare,
      isPercent: true,
      base: { value, name: `lo que ${row.company} compra en un trimestre` },
    });
  }
}

const MANY = 8;

/** What some distributors are owed, others owe: one balance hardly dwarfs all the rest. */
export function checkAgainstPeers(sense: Sense): void {
  const [largest, next, ...others] = sense
    .rows(EXECUTED_BALANCES)
    .filter(({ balance }) => balance !== 0)
    .toSorted((a, b) => Math.abs(b.balance) - Math.abs(a.balance));
  if (!largest || !next || others.length + 2 < MANY) return;
  const opposite = total([next, ...others].map(({ balance }) => -balance)) / largest.balance;
  if (opposite > 0.5) return;
  const { amountJump } = sense.limits;
  checkUsual(sense, [figureOf(largest, "balance")], {
    low: -amountJump,
    high: amountJump,
    base: { value: Math.abs(next.balance), name: "el mayor de los demás saldos" },
  });
}

const AGREES = 1.02;
const FEWEST = 4;

/**
 * The previous review had each negative balance paid in full, and shared the pot in proportion to
 * the positive ones (6.2). Where most companies' type S transfers bear that out, the rest are in doubt.
 */
export function checkAgainstTransfers(sense: Sense, { month, isReview }: Schedule): void {
  const ordered = sense
    .rows(TABLA_3)
    .filter((row) => row.transferType === "S" && reviewThatDeducts(row) === month);
  const pairs = sense.rows(EXECUTED_BALANCES).flatMap((row) => {
    const own = ordered.filter(({ company }) => company === row.company);
    const net = total(own.map(({ direction, amount }) => (direction === "I" ? amount : -amount)));
    return net === 0 || row.balance === 0 ? [] : { row, net };
  });
  if (!isReview || pairs.length < FEWEST) return;
  const shared = median(pairs.flatMap(({ row, net }) => (net > 0 ? row.balance / net : [])));
  const implied = (net: number): number => (net > 0 ? net * shared : net);
  const odd = pairs.filter(({ row, net }) => !(timesApart(row.balance, implied(net)) <= AGREES));
  if (odd.length > pairs.length / 4) return;
  for (const { row, net } of odd) {
    // A transfer paid in part is common, and the review carries what is left.
    const correction = towards([figureOf(row, "balance")], implied(net), AGREES);
    if (!correction) continue;
    sense.doubts.add({
      code: "DATOS_NO_CONCUERDAN",
      at: locate(row, "balance"),
      seen: `El saldo anterior de ${row.company} es ${solesText(row.balance)}, pero por él ${net > 0 ? "recibió" : "aportó"} ${solesText(Math.abs(net))} en transferencias de tipo S.`,
      advice: "Compruébelo con la resolución anterior.",
      correction,
    });
  }
}
