import { dayOf } from "../../../../core/calendar";
import { groupBy, keyOf } from "../../../../core/grouping";
import { plain } from "../../../../core/plain-text";
import { listText, quoted, solesText } from "../../../../core/wording";
import { rowText } from "../../../../tables/findings";
import { locate } from "../../../../tables/location";
import type { Sense } from "../../../../tables/sense/context";
import { figureOf, total } from "../../../../tables/sense/figure";
import { checkGap } from "../../../../tables/sense/gaps";
import { checkUsual } from "../../../../tables/sense/peers";
import { checkSeries } from "../../../../tables/sense/series";
import type { RowOf } from "../../../../tables/table";
import { USUAL_RATE, usualIndex, usualUpkeep } from "../../../common/checks/sense";
import type { Schedule } from "../../rules/schedule";
import { accountKey, ownerText, type Owner } from "../../sheets/accounts";
import { COSTS, elementKey, TARIFF_INCOMES, costsIn, type CostRow } from "../../tables/cost-tables";
import { REASSIGNED, REASSIGNED_REVISIONS } from "../../tables/reassigned-tables";
import { aboutCosts, costsOf, resultsOf } from "./subjects";

type Income = RowOf<typeof TARIFF_INCOMES>;

function overlap(a: CostRow, b: CostRow): boolean {
  return Math.max(a.start ?? 0, b.start ?? 0) < Math.min(a.end ?? Infinity, b.end ?? Infinity);
}

/** Holders give their groups of elements the same names, so the cost must be the same too. */
export function checkTwoHolders({ rows, doubts }: Sense): void {
  const sameness = (row: CostRow): string =>
    keyOf(row.area, row.part, plain(row.element), row.year, row.cost);
  for (const own of groupBy(rows(COSTS), sameness).values()) {
    const row = own.find((one, index) => own.slice(0, index).some((other) => overlap(one, other)));
    const other = row && own.find((one) => one !== row && overlap(one, row));
    if (!row || !other || row.cost === 0 || doubts.isAbout(costsOf(row))) continue;
    doubts.add({
      code: "DATOS_NO_CONCUERDAN",
      at: locate(row, "start"),
      seen: `${quoted(row.element)} figura a la vez como de ${row.holder} y de ${other.holder} (${rowText(other, row)}), con el mismo CMA de ${solesText(row.cost)}, y se paga dos veces.`,
      advice: "Si se transfirió, la baja de un titular debe ser el alta del otro.",
      other,
      about: [row, other].flatMap(aboutCosts),
    });
  }
}

export function checkCosts(sense: Sense): void {
  for (const own of groupBy(sense.rows(COSTS), elementKey).values()) {
    const about = aboutCosts(own[0]);
    const points = own.map((row) => ({ at: row.year ?? 0, parts: [figureOf(row, "cost")] }));
    checkSeries(sense, { points, times: sense.limits.amountJump, about });
    if (own.length === 2) {
      const [low, high] = own.map((row) => figureOf(row, "cost")).sort((a, b) => a.value - b.value);
      const base = { value: Math.max(0, low?.value ?? 0), name: "su CMA de otro año" };
      const most = sense.limits.amountJump;
      checkUsual(sense, high ? [high] : [], { low: 1 / most, high: most, base, about });
    }
    for (const row of own.filter(({ cost }) => cost < 0)) {
      sense.doubts.add({
        code: "CIFRA_ATIPICA",
        at: locate(row, "cost"),
        seen: `El CMA de ${quoted(row.element)} es negativo (${solesText(row.cost)}).`,
        advice: "",
        correction: { figure: figureOf(row, "cost"), meant: -row.cost },
        about,
      });
    }
  }
}

export function checkProjects(sense: Sense): void {
  for (const row of sense.rows(REASSIGNED)) {
    const about = [resultsOf(row)];
    checkUsual(sense, [figureOf(row, "upkeep")], { ...usualUpkeep(row.investment), about });
    checkUsual(sense, [figureOf(row, "rate")], { ...USUAL_RATE, about });
    const later = sense
      .rows(REASSIGNED_REVISIONS)
      .filter(({ year }) => dayOf(year, 5, 1) > row.start);
    const indices = later.map((revision) => figureOf(revision, "index"));
    checkUsual(sense, indices, { ...usualIndex(row.initialIndex), about });
  }
}

/** Resolutions leave out a negligible IT, so a year is missed only between or after sizeable ones. */
function missingYears(own: readonly Income[], years: readonly number[], least: number): number[] {
  const sorted = own.toSorted((a, b) => a.year - b.year);
  return years.filter((year) => {
    const before = sorted.findLast((row) => row.year <= year);
    const after = sorted.find((row) => row.year > year);
    const around = [before, after].flatMap((row) => (row ? Math.abs(row.income) : []));
    return before?.year !== year && Math.min(...around) > least;
  });
}

/** An IT that stopped before the last liquidated year, or was dying out by then, implies no later one. */
function goesOn(own: readonly Income[], lastYear: number, jump: number): boolean {
  const sizeIn = (year: number): number =>
    Math.abs(own.find((row) => row.year === year)?.income ?? 0);
  return sizeIn(lastYear) * jump > sizeIn(lastYear - 1);
}

export function checkTariffIncomes(
  sense: Sense,
  { year, liquidatedYears, recalculatedYears }: Schedule,
  isLiquidated: (owner: Owner) => boolean,
): void {
  const { rows, limits } = sense;
  const costs = groupBy(rows(COSTS), accountKey);
  const incomes = rows(TARIFF_INCOMES).filter(isLiquidated);
  const years = [...new Set([...liquidatedYears, ...recalculatedYears])].sort();
  const stopsShort = rows(TARIFF_INCOMES).every((row) => row.year < year);
  const gaps = [...groupBy(incomes, accountKey)].flatMap(([key, own]) => {
    const elements = costsIn(costs.get(key) ?? [], year - 1);
    const cost = total(elements.map((row) => row.cost));
    const about = aboutCosts(own[0]);
    const figures = own.map((row) => figureOf(row, "income"));
    const least = cost * limits.gapShare;
    if (figures.some(({ value }) => Math.abs(value) > least)) {
      const points = own.map((row) => ({ at: row.year, parts: [figureOf(row, "income")] }));
      checkSeries(sense, { points, times: limits.amountJump, about });
    }
    const base = { value: cost, name: "su CMA" };
    if (!sense.doubts.isAbout(costsOf(own[0])))
      checkUsual(sense, figures, { low: -0.05, high: 1.5, base, isPercent: true, about });
    const served = years.filter((one) =>
      elements.some(
        ({ start, end }) =>
          (start ?? 0) <= dayOf(one, 5, 1) && (end ?? Infinity) > dayOf(one, 5, 1),
      ),
    );
    const missing = missingYears(own, served, least);
    const isCut = stopsShort && goesOn(own, year - 1, limits.amountJump);
    const later = isCut ? missingYears(own, served, 0).filter((one) => one >= year) : [];
    const all = [...new Set([...missing, ...later])].sort();
    return all.length > 0 && !sense.doubts.isAbout(costsOf(own[0]))
      ? { near: own[0], years: all }
      : [];
  });
  if (gaps.length === 0) return;
  const { near, years: first } = gaps.reduce((a, b) => (b.near.income > a.near.income ? b : a));
  const more = gaps.length > 1 ? ` Faltan años en ${gaps.length} series de la tabla.` : "";
  checkGap(sense, {
    table: TARIFF_INCOMES,
    missing: gaps.flatMap(({ near: { area, holder, part }, years: own }) =>
      own.map((one) => ({ area, holder, part, year: one })),
    ),
    at: locate(near, "year"),
    seen: `${ownerText(near)} tiene Ingreso Tarifario en ${near.part} en ${near.year} (${solesText(near.income)}), pero no en ${listText(first, "ni")}, donde cuenta como cero.${more}`,
    advice:
      "El Peaje Recalculado usa los cuatro años del Periodo Tarifario: agregue los que faltan, con 0 si no hubo.",
    about: gaps.map((gap) => resultsOf(gap.near)),
  });
}
