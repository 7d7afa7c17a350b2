import { dayOf, tariffYearOf, type Period } from "../../../../core/calendar";
import { groupBy } from "../../../../core/grouping";
import { daysWithin } from "../../../../core/service";
import {
  at,
  minus,
  plus,
  presentValue,
  sum,
  sumProduct,
  times,
  ZERO,
  type Series,
  type Term,
} from "../../../../core/term";
import { tariffYearLabel } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { EVENTS, isLate, isPending } from "../../rules/actas";
import { costYearsOf } from "../../rules/schedule";
import type { Account, SstScope } from "../accounts";
import { rowFor, type Element, type ElementDetail } from "../incomes/elements";
import type { Bases } from "../rates-and-calendar";

/** An element that entered or left service in the liquidated year. */
export interface Move {
  readonly element: Element;
  /** Its CMA in the last tariff year liquidated. */
  readonly cost: Term;
}

/** All in soles, by account. */
export interface Moves {
  readonly items: readonly Move[];
  /** The IEA of all its elements, without passing through dollars. */
  readonly expected: Column<Account>;
  /** What its altas and bajas add to that. */
  readonly onIncome: Column<Account>;
  /** And to the present value of the CMA behind the Peaje Recalculado. */
  readonly onCost: Column<Account>;
}

/** For the liquidation that covers `year`: an Acta that came late moves it then, and not before. */
function hasMoved({ head }: Element, year: number): boolean {
  const isWithin = (day: number | null): boolean =>
    day !== null && day >= dayOf(year, 1, 1) && day <= dayOf(year, 12, 31);
  return EVENTS.some(
    (event) =>
      isLate(head, event, year + 1) ||
      (isWithin(head[event.day]) && !isPending(head, event, year + 1)),
  );
}

/** A retired element needs no CMA for the years after, so what it stops costing is its last one. */
function lastCost({ soles }: ElementDetail, element: Element, years: readonly number[]): Term {
  const known = years.findLast((year) =>
    element.project ? !soles.at(element, year).value.isZero() : rowFor(element, year),
  );
  return known === undefined ? ZERO : soles.at(element, known);
}

/** FM × Σ CMA × (1+im)^(16−k), where `weight` adds up the factors of a tariff year's months. */
function yearInSoles(
  { schedule }: SstScope,
  { rates, months }: Bases,
  cost: (year: number) => Term,
  weight: (own: readonly Period[], factors: Series) => Term,
): Term {
  const years = schedule.liquidatedYears.map((year) => {
    const own = schedule.liquidated.filter((month) => tariffYearOf(month) === year);
    const factors = own.map((month) => months.carryFactor.at(month));
    return times(cost(year), weight(own, factors));
  });
  return times(rates.monthlyFactor, plus(at(years, 0), at(years, 1)));
}

function byAccount(elements: readonly Element[], column: Column<Element>): Column<Account> {
  const groups = groupBy(elements, ({ account }) => account);
  return (account) => sum((groups.get(account) ?? []).map(column));
}

export function layOutMoves(scope: SstScope, bases: Bases, detail: ElementDetail): Moves {
  const { book, schedule } = scope;
  const { elements, formerService, soles, share, counts } = detail;
  const expected = detail.sheet.column(meaning("IEA en soles", UNITS.soles, "5.6.a"), (element) =>
    yearInSoles(
      scope,
      bases,
      (year) => soles.at(element, year),
      (months, factors) => sumProduct(share.row(element, months), factors),
    ),
  );
  const items = elements.items.filter((element) => hasMoved(element, schedule.year - 1));
  const sheet = book.columns(
    {
      name: "Altas y bajas",
      title: `Altas y bajas de ${schedule.year - 1} y su efecto, en soles`,
      note: `Cada Elemento se compara con haber seguido como estaba el 31 de diciembre de ${schedule.year - 2}. Una baja sin CMA para los años siguientes se valora con el último que tuvo. Solo explica la variación del peaje: no cambia el resultado.`,
    },
    { ...elements, items },
  );
  const january = bases.months.span(at(schedule.liquidated, 0)).start;
  const was = sheet.column(meaning("En servicio al cierre anterior", UNITS.flag, "5.5"), (one) =>
    daysWithin(formerService(one), { start: minus(january, 1), end: january }),
  );
  const years = costYearsOf(schedule);
  const cost = sheet.block(
    meaning("CMA", UNITS.soles, "4.6"),
    years,
    tariffYearLabel,
    (one, year) =>
      lastCost(
        detail,
        one,
        years.filter((other) => other <= year),
      ),
  );
  const onIncome = sheet.column(meaning("Efecto en el IEA", UNITS.soles, "5.5"), (one) => {
    const whole = yearInSoles(
      scope,
      bases,
      (year) => cost.at(one, year),
      (_, factors) => sum(factors),
    );
    return minus(expected(one), times(was(one), whole));
  });
  const onCost = sheet.column(
    meaning("Efecto en el valor presente del CMA", UNITS.soles, "4.17.i"),
    (one) =>
      schedule.isLast
        ? ZERO
        : times(
            minus(counts(one), was(one)),
            presentValue(bases.rates.annual, cost.row(one, schedule.recalculatedYears)),
          ),
  );
  return {
    items: items.map((element) => ({ element, cost: cost.at(element, schedule.year - 1) })),
    expected: byAccount(elements.items, expected),
    onIncome: byAccount(items, onIncome),
    onCost: byAccount(items, onCost),
  };
}
