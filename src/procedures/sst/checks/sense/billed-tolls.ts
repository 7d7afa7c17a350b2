import { firstDayOf, periodOfDay, firstDayAfter, type Period } from "../../../../core/calendar";
import { groupByFields, groupBy, type Group } from "../../../../core/grouping";
import { at } from "../../../../core/term";
import { dayText, numberText, periodsText, periodText, listText } from "../../../../core/wording";
import { locate } from "../../../../tables/location";
import type { CaseSense, Sense } from "../../../../tables/sense/context";
import { figureOf, likeliest, transposed, type Suspect } from "../../../../tables/sense/figure";
import { cutText } from "../../../../tables/sense/missing-rows";
import { PARTS } from "../../../common/rules/parts";
import { monthTolls } from "../../rules/month-tolls";
import { TOLL_PLACES } from "../../rules/tolls";
import { TOLLS } from "../../tables/toll-tables";
import { SST_TOLERANCES } from "../tolerances";
import type { Sale } from "./demand";
import { inForce, pliegosByOwner, reportMissingPliego, type Pliego } from "./pliego-gaps";
import { demandOf, resultsOf, tollsOf } from "./subjects";

// Peajes against the tolls that the suppliers billed. One supplier's wrong toll changes no
// liquidation, so Peajes is in doubt only where no row of a month and level agrees with it.

interface Difference {
  readonly sale: Sale;
  readonly weighted: number;
  /** Billed less weighted. */
  readonly excess: number;
}

/** An area's months and levels, and those among them that do not agree. */
interface Differing {
  readonly all: readonly Difference[];
  readonly wrong: readonly Difference[];
}

/** What weighting and rounding twice may leave. */
const ROUNDING = 0.00011;

function shareOf(own: readonly Pliego[], row: Pliego, month: Period): number {
  const [first, next] = [firstDayOf(month), firstDayAfter(month)];
  const end = own.at(own.indexOf(row) + 1)?.start ?? Infinity;
  return Math.max(0, Math.min(end, next) - Math.max(row.start, first)) / (next - first);
}

function suspectsOf(holders: readonly Group<Pliego>[], months: readonly Difference[]): Suspect[] {
  return holders.flatMap((own) =>
    own.flatMap((row) =>
      PARTS.map((part) => {
        const left = (value: number, { sale, excess }: Difference): number =>
          excess - (sale.part === part ? (value - row[part]) * shareOf(own, row, sale.period) : 0);
        // A sign that the holder has nowhere else would only be fitting another holder's slip.
        const others = [...own.map((one) => one[part]), ...PARTS.map((level) => row[level])];
        const isLikeItsOwn = (value: number): boolean => others.some((one) => one * value > 0);
        return {
          ...figureOf(row, part),
          alsoMeant: transposed(row[part], TOLL_PLACES),
          misfit: (value: number) =>
            isLikeItsOwn(value)
              ? Math.max(...months.map((one) => Math.abs(left(value, one))))
              : Infinity,
        };
      }),
    ),
  );
}

/** The one holder without a pliego on a day, in the first month that differs, when the others have one. */
function skippedUpdate(
  holders: readonly Group<Pliego>[],
  month: Period,
): { old: Pliego; start: number } | undefined {
  const starts = holders.flat().map(({ start }) => start);
  for (const start of starts.filter((day) => day >= firstDayOf(month))) {
    const lacking = holders.flatMap((own) => {
      const old = inForce(own, start);
      return old && old.start < start ? old : [];
    });
    if (lacking.length === 1 && start < firstDayAfter(month)) return { old: at(lacking, 0), start };
  }
  return undefined;
}

function holdersOf(sense: Sense, area: number): Group<Pliego>[] {
  return [...pliegosByOwner(sense).values()].filter(([row]) => row.area === area);
}

/** Areas that part from Formato 1 only where Peajes ends, and by no slip, share one warning. */
function reportStale(sense: Sense, differing: readonly Differing[]): Differing[] {
  const pliegos = sense.rows(TOLLS);
  const latest = pliegos.reduce((day, { start }) => Math.max(day, start), 0);
  const areaOf = ({ all }: Differing): number => at(all, 0).sale.area;
  const stale = differing.filter(
    (one) =>
      one.wrong.every(({ sale }) => sale.period >= periodOfDay(latest)) &&
      !likeliest(suspectsOf(holdersOf(sense, areaOf(one)), one.all), ROUNDING),
  );
  if (stale.length < 2) return [];
  const [areas, last] = [stale.map(areaOf).sort((a, b) => a - b), at(pliegos, pliegos.length - 1)];
  const isOpen = sense.doubts.add({
    code: "VACIO_EN_SERIE",
    at: locate(last),
    seen: `El último pliego de Peajes es del ${dayText(latest)}, pero desde entonces el Formato 1 aplica otros peajes en las áreas ${listText(areas)}.`,
    advice: `Agregue los pliegos que faltan. ${cutText(last.line)}`,
    about: areas.flatMap((area) => [tollsOf(area), demandOf(area)]),
  });
  return isOpen ? stale : [];
}

function report(sense: Sense, { all, wrong }: Differing): void {
  const { sale, weighted } = wrong.reduce((a, b) => (b.sale.period < a.sale.period ? b : a));
  const holders = holdersOf(sense, sale.area);
  const months = [...new Set(wrong.map((one) => one.sale.period))].sort();
  const most = Math.max(...wrong.map(({ excess }) => Math.abs(excess)));
  const seen = `Los peajes del área ${sale.area} no son los que aplicó el Formato 1 en ${periodsText(months)}: en ${periodText(sale.period)} suman ${numberText(weighted, 4)} en ${sale.part} y se aplicó ${numberText(sale.toll, 4)}. La mayor diferencia es de ${numberText(most, 4)}.`;
  const correction = likeliest(suspectsOf(holders, all), ROUNDING);
  const skipped = correction ? undefined : skippedUpdate(holders, sale.period);
  if (skipped) {
    const advice = `${skipped.old.holder} es el único titular sin pliego del ${dayText(skipped.start)}: agréguelo.`;
    return reportMissingPliego(sense, skipped.old, { start: skipped.start }, seen, advice);
  }
  const near = inForce(at(holders, 0), firstDayOf(sale.period)) ?? at(holders, 0)[0];
  const blamed = holders.flat().find((row) => row === correction?.figure.row);
  sense.doubts.add({
    code: "DATOS_NO_CONCUERDAN",
    at: locate(near, "area"),
    seen,
    advice: "Revise si en Peajes falta un pliego o un titular, o si una fecha o un peaje está mal.",
    correction,
    other: sale,
    about: [tollsOf(sale.area), blamed ? resultsOf(blamed) : demandOf(sale.area)],
  });
}

/** What is left to compare if the case holds only some of the area's holders, which spoils none of theirs. */
function comparable(
  sense: Sense,
  all: readonly Difference[],
  allowed: number,
): readonly Difference[] {
  const isShort = (own: readonly Difference[]): boolean => own.every((one) => one.excess > allowed);
  if (isShort(all)) return [];
  const holders = holdersOf(sense, at(all, 0).sale.area);
  const levels = [...groupBy(all, ({ sale }) => sale.part).values()];
  if (holders.length > 1 || !levels.some(isShort) || likeliest(suspectsOf(holders, all), ROUNDING))
    return all;
  // A lone holder agrees at a level where no other has assets, and there its toll cannot exceed the billed one.
  const overshoots = (own: readonly Difference[]): boolean =>
    own.some(({ excess }) => Math.abs(excess) <= allowed) &&
    own.some(({ excess }) => excess < -allowed);
  return levels.filter(overshoots).flat();
}

/** Gives the areas whose tolls agree in every month. */
export async function checkBilledTolls(
  sense: CaseSense,
  sales: readonly Group<Sale>[],
): Promise<Set<number>> {
  const tolls = monthTolls(sense.rows(TOLLS));
  const allowed = Math.max(ROUNDING, sense.tolerances(SST_TOLERANCES).toll);
  const confirmed = new Set<number>();
  const differing: Differing[] = [];
  const billed = sales.map(([sale]) => sale);
  for (const area of groupByFields(billed, ["area"])) {
    await sense.pause();
    const months = groupByFields(area, ["part", "period"]).flatMap((rows): Difference[] => {
      const weighted = tolls(rows[0])?.toll.toNumber();
      if (weighted === undefined) return [];
      const off = (row: Sale): number => Math.abs(row.toll - weighted);
      const sale = rows.reduce((a, b) => (off(b) < off(a) ? b : a));
      return [{ sale, weighted, excess: sale.toll - weighted }];
    });
    const all = comparable(sense, months, allowed);
    const wrong = all.filter(({ excess }) => Math.abs(excess) > allowed);
    if (all.length === 0 || sense.doubts.isAbout(tollsOf(area[0].area))) continue;
    if (wrong.length > 0) differing.push({ all, wrong });
    else confirmed.add(area[0].area);
  }
  const stale = reportStale(sense, differing);
  for (const one of differing) if (!stale.includes(one)) report(sense, one);
  return confirmed;
}
