import { dayOf, type Day } from "../../../../core/calendar";
import { groupBy, groupByFields, indexBy } from "../../../../core/grouping";
import { LEGAL_RATE } from "../../../../core/rates";
import { at } from "../../../../core/term";
import { listText, numberText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { CaseSense } from "../../../../tables/sense/context";
import { figureOf, median, total, type Correction } from "../../../../tables/sense/figure";
import {
  capped,
  positive,
  imbalance,
  lever,
  rebalancing,
  type Balance,
  type Lever,
} from "../../../../tables/sense/scale";
import type { Located } from "../../../../tables/table";
import type { Part } from "../../../common/rules/parts";
import { accountKey, ownerKey, ownerText, type Owner } from "../../sheets/accounts";
import {
  COSTS,
  PREVIOUS_BALANCES,
  TARIFF_INCOMES,
  costsIn,
  type CostRow,
} from "../../tables/cost-tables";
import { REASSIGNED } from "../../tables/reassigned-tables";
import { TOLLS } from "../../tables/toll-tables";
import { isExplained, resultsOf } from "./subjects";

// Toll × demand against cost. The toll in force also collects the previous balance, so what should
// be small is the accumulated one.

/** A row of the results. */
export interface Liquidated extends Owner {
  readonly part: Part;
  readonly expected: number;
  readonly billable: number;
  readonly accumulated: number;
  readonly toll: number;
}

interface Weighed extends Liquidated, Balance {
  readonly levers: readonly Lever[];
  readonly lacksPrevious: boolean;
}

/** A year's amount, collected monthly and valued at the next 1 May, at the legal rate. */
const CARRIED = 1.04;
/** Among this many accounts that close well, a smaller imbalance stands out. */
export const MANY = 12;
/** This many times their median imbalance needs no slip to explain it: a row may be missing. */
const FAR_OUT = 8;

/** A toll follows an alta or a baja only at the next setting. */
export function isChanging(
  { start, end, startActa }: Pick<CostRow, "start" | "end" | "startActa">,
  year: number,
): boolean {
  return (
    end !== null || (start !== null && Math.max(start, startActa ?? 0) >= dayOf(year - 3, 1, 1))
  );
}

/** January to April belong to the earlier tariff year. */
function spansOf(year: number): { tariffYear: number; from: Day; to: Day }[] {
  const may = dayOf(year - 1, 5, 1);
  return [
    { tariffYear: year - 2, from: dayOf(year - 1, 1, 1), to: may },
    { tariffYear: year - 1, from: may, to: dayOf(year, 1, 1) },
  ];
}

/** The dollars of IEA that each sol of a row gives, near enough. */
function weightOf(row: CostRow, own: readonly CostRow[], year: number): number {
  const days = spansOf(year)
    .filter(({ tariffYear }) => costsIn(own, tariffYear).includes(row))
    .map(({ from, to }) =>
      Math.max(0, Math.min(to, row.end ?? to) - Math.max(from, row.start ?? from)),
    );
  return (CARRIED * total(days)) / 365 / row.rate;
}

/**
 * How much of a shortfall or an excess an alta or a baja accounts for. The toll covers an old element,
 * and a new one is seldom ten times all that its holder had, so neither excuses a slip in its own CMA.
 */
function excuseOf(row: CostRow, isShort: boolean, settled: number, year: number): number {
  const isNew = isChanging({ ...row, end: null }, year);
  const most = !isShort || settled === 0 ? Infinity : isNew ? settled * 10 : settled / 10;
  return isChanging(row, year) && row.cost <= most ? (CARRIED * row.cost) / row.rate : 0;
}

function weigher(
  { rows, parameters, results }: CaseSense,
  year: number,
): (one: Liquidated) => Weighed {
  const costs = groupBy(rows(COSTS), ownerKey);
  const incomes = groupBy(rows(TARIFF_INCOMES), accountKey);
  const projects = groupBy(rows(REASSIGNED), accountKey);
  const balances = indexBy(rows(PREVIOUS_BALANCES), accountKey);
  const rate = Number(parameters.values.rate ?? LEGAL_RATE);
  return (one) => {
    const key = accountKey(one);
    const held = costs.get(ownerKey(one)) ?? [];
    const [own, previous] = [held.filter(({ part }) => part === one.part), balances.get(key)];
    const settled = total(
      costsIn(held, year - 1).map((row) => (isChanging(row, year) ? 0 : row.cost)),
    );
    const newProjects = (projects.get(key) ?? []).filter((row) => isChanging(row, year));
    const rough = total(own.map((row) => row.cost * weightOf(row, own, year)));
    // Fitted to the real IEA, or the error of a thousandfold row would outweigh its right value.
    const fit = projects.has(key) || rough === 0 ? 1 : one.expected / rough;
    const incomeLevers = (incomes.get(key) ?? []).map((row) => {
      const span = spansOf(year).find(({ tariffYear }) => tariffYear === row.year);
      const weight = span ? (CARRIED * (span.to - span.from)) / 365 / row.rate : 0;
      return capped(lever(figureOf(row, "income"), "received", weight), Math.abs(row.income));
    });
    const late = (results.actas_tardias ?? [])
      .filter(
        (row) => row.area === one.area && row.titular === one.holder && row.parte === one.part,
      )
      .map((row) => Number(row.incluido));
    return {
      ...one,
      // No toll was meant to collect the months before a late Acta.
      due: one.accumulated + one.billable - total(late),
      received: one.billable,
      excused: total([
        ...costsIn(own, year - 1).map((row) => excuseOf(row, one.accumulated > 0, settled, year)),
        ...newProjects.map((row) => row.investment * rate + row.upkeep),
      ]),
      lacksPrevious: !previous && balances.size > 0,
      levers: [
        ...own.map((row) =>
          positive(lever(figureOf(row, "cost"), "due", fit * weightOf(row, own, year))),
        ),
        ...(previous
          ? [capped(lever(figureOf(previous, "balance"), "due", 1 + rate), one.expected / 2)]
          : []),
        ...incomeLevers,
      ],
    };
  };
}

function joined(parts: readonly Balance[]): Balance {
  const sum = (side: keyof Balance): number => total(parts.map((part) => part[side]));
  return { due: sum("due"), received: sum("received"), excused: sum("excused") };
}

/** The part of a holder that is out of proportion, and the slip that would explain it. */
function oddPart(
  parts: readonly Weighed[],
  limit: number,
  usual: number | undefined,
): { odd: Weighed; correction?: Correction } | undefined {
  const whole = joined(parts);
  const size = (one: Balance): number => Math.abs(one.due - one.received) - one.excused;
  const isWholeOff = imbalance(whole) > limit;
  // A part that is tiny beside its holder is mostly the rounding of its toll.
  const sizeable = parts.filter((one) => size(one) > Math.abs(whole.received) / 100);
  for (const odd of sizeable.sort((a, b) => size(b) - size(a))) {
    const off = imbalance(odd);
    // Tolls are shared among parts more loosely than they are set for a holder.
    if (isWholeOff || off > 2 * limit)
      return { odd, correction: rebalancing(odd, odd.levers, Math.min(off, limit) / 2) };
    if (usual === undefined || off < Math.max(limit / 2, usual * 3)) continue;
    // A difference that the holder's other parts make up for is one of sharing.
    if ((whole.due - whole.received) / (odd.due - odd.received) < 0.5) continue;
    const correction = rebalancing(odd, odd.levers, Math.min(off / 3, usual * 2));
    if (correction || off > usual * FAR_OUT) return { odd, correction };
  }
  return undefined;
}

/** Gives the parts whose imbalance a reviewer has accepted. */
function report(
  sense: CaseSense,
  odd: Weighed,
  others: readonly Weighed[],
  fix?: Correction,
): Weighed[] {
  const isOwn = (row: Owner): boolean => row.area === odd.area && row.holder === odd.holder;
  const pliegos = sense.rows(TOLLS).filter(isOwn);
  const assets = [...sense.rows(COSTS), ...sense.rows(REASSIGNED)].filter(isOwn);
  // A holder with only tolls, or only costs, has a finding of its own.
  if (pliegos.length === 0 || assets.length === 0) return [];
  const inputs: Located[] = [...odd.levers.map(({ row }) => row), ...pliegos, ...assets];
  if (!fix && inputs.some((row) => sense.doubts.isQuestioned(row))) return [];
  const usd = (value: number): string => `USD ${numberText(value)}`;
  const too =
    others.length > 0
      ? ` También pasa con ${listText(others.map((one) => `${one.holder} (${usd(one.accumulated)})`))}: revise la energía del área.`
      : "";
  const isOpen = sense.doubts.add({
    code: "RESULTADO_DESPROPORCIONADO",
    at: locate(assets.find(({ part }) => part === odd.part) ?? at(assets, 0), "holder"),
    seen: `El saldo acumulado de ${ownerText(odd)} en ${odd.part} es ${usd(odd.accumulated)}, con un IEA de ${usd(odd.expected)} y un IAF de ${usd(odd.billable)}.${too}`,
    advice: `Revise ${odd.due < odd.received ? "si falta un Elemento en CMA, " : ""}sus peajes, su CMA y su saldo anterior${odd.lacksPrevious ? ", que no figura" : ""}.`,
    correction: fix,
    about: [odd, ...others].map(resultsOf),
  });
  return isOpen ? [] : [odd, ...others];
}

/** Parts that were accepted are set aside, and the rest are weighed again. */
function checkArea(sense: CaseSense, area: readonly Weighed[], usual: number | undefined): void {
  const found = groupByFields(area, ["holder"])
    .filter(([one]) => !isExplained(sense.doubts, one))
    .flatMap((parts) => oddPart(parts, sense.limits.balanceShare, usual) ?? []);
  const accepted = found.flatMap(({ odd, correction }) =>
    correction ? report(sense, odd, [], correction) : [],
  );
  const [first, ...others] = found.flatMap(({ odd, correction }) => (correction ? [] : odd));
  if (first) accepted.push(...report(sense, first, others));
  const rest = area.filter((one) => !accepted.includes(one));
  if (accepted.length > 0) checkArea(sense, rest, usual);
}

export function checkBalances(sense: CaseSense, all: readonly Liquidated[], year: number): void {
  const weighed = all.map(weigher(sense, year)).filter((one) => one.due || one.received);
  const usual = weighed.length >= MANY ? median(weighed.map(imbalance)) : undefined;
  for (const area of groupByFields(weighed, ["area"])) checkArea(sense, area, usual);
}
