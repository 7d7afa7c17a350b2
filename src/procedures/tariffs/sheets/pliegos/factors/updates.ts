import type { Dating } from "../../../tables/dated-table";
import { exceeds, held, largest, variation } from "../../../rules/factors";
import { at, ZERO, type Series, type Term } from "../../../../../core/term";
import type { SheetPlan } from "../../../../../sheets/book/book";
import type { Block, Column, ColumnSheet } from "../../../../../sheets/book/column-sheet";
import { meaning, UNITS } from "../../../../../sheets/book/meaning";
import type { TariffScope } from "../tariff-year";
import { stepRows, type Step } from "../pliego-dates";
import { TARIFF_UNITS } from "../../units";

const NUMERAL = "art. 2.2";

export interface Factor {
  readonly label: string;
  /** The row of its base values. */
  readonly base?: Dating;
  /** As the month's indicators make it, applied or not. */
  readonly at: (step: Step) => Term;
}

/** Factors that are applied together, when any of them moves past a threshold. */
export interface Updates {
  readonly factors: readonly Factor[];
  readonly isUpdate: Column<Step>;
  /** Of each factor, side by side; none on a day that is no 4th. */
  readonly variations: (step: Step) => Series;
  readonly applied: (step: Step, factor: Factor) => Term;
  /** FTC as of the last update. */
  readonly exchange: Column<Step>;
}

interface Rule {
  readonly factors: readonly Factor[];
  readonly threshold: number;
  /** It follows the updates and triggers none. */
  readonly exchange: Factor;
}

/** A factor's value in force, given the one before and what tells of an update. */
export function inForce(
  scope: TariffScope,
  step: Step,
  factor: Factor,
  previous: (step: Step) => Term,
  isUpdate: (current: Term, last: Term) => Term,
): Term {
  if (!step.previous) return scope.opening(factor.base, () => factor.at(step));
  const last = previous(step.previous);
  if (!step.isUpdateDay) return last;
  const current = factor.at(step);
  return held(isUpdate(current, last), current, last);
}

/**
 * A row's variations need the row above's applied factors, which stand to their right. So the
 * terms are worked out row by row first, for the columns that they are about to take.
 */
function workOut(
  scope: TariffScope,
  sheet: ColumnSheet<Step>,
  calculated: Block<Step, Factor>,
  { factors, threshold }: Rule,
): Map<Step, (Term | undefined)[]> {
  const rows = new Map<Step, (Term | undefined)[]>();
  const firstColumn = 1 + factors.length;
  let applied: Term[] = [];
  for (const step of scope.calendar.steps) {
    const row: (Term | undefined)[] = factors.map(() => undefined);
    const put = (offset: number, term: Term): Term => {
      row[offset] = term;
      return { kind: "cell", value: term.value, place: sheet.keyCell(step, firstColumn + offset) };
    };
    const changes = (step.isUpdateDay ? factors : []).map((factor, index) =>
      put(index, variation(calculated.at(step, factor), at(applied, index))),
    );
    const flag = put(
      factors.length,
      changes.length > 0 ? exceeds(largest(changes), threshold) : ZERO,
    );
    applied = factors.map((factor, index) => {
      const shown = { ...factor, at: (each: Step) => calculated.at(each, factor) };
      const term = inForce(
        scope,
        step,
        shown,
        () => at(applied, index),
        () => flag,
      );
      return put(factors.length + 1 + index, term);
    });
    rows.set(step, row);
  }
  return rows;
}

export function layOutUpdates(scope: TariffScope, plan: SheetPlan, rule: Rule): Updates {
  const { factors } = rule;
  const sheet = scope.book.columns(plan, stepRows(scope.calendar));
  const unit = {
    ...TARIFF_UNITS.factor,
    width: Math.max(12, ...factors.map(({ label }) => label.length + 1)),
  };
  const label = (factor: Factor): string => factor.label;
  const calculated = sheet.block(
    meaning("Factor del mes", unit, NUMERAL),
    factors,
    label,
    (step, factor) => factor.at(step),
  );
  const rows = workOut(scope, sheet, calculated, rule);
  const from = (offset: number) => (step: Step, factor: Factor) =>
    rows.get(step)?.[offset + factors.indexOf(factor)];
  const change = { ...TARIFF_UNITS.change, width: unit.width };
  const variations = sheet.block(
    meaning("Variación frente al último aplicado", change, NUMERAL),
    factors,
    label,
    from(0),
  );
  const isUpdate = sheet.column(
    meaning("¿Se actualiza?", UNITS.flag, NUMERAL),
    (step) => rows.get(step)?.[factors.length],
  );
  const applied = sheet.block(
    meaning("Factor aplicado", unit, NUMERAL),
    factors,
    label,
    from(factors.length + 1),
  );
  const exchange = sheet.column(
    meaning("FTC aplicado", TARIFF_UNITS.factor, NUMERAL),
    (step, above) => inForce(scope, step, rule.exchange, above, () => isUpdate(step)),
  );
  return {
    factors,
    isUpdate,
    exchange,
    variations: (step) => (step.isUpdateDay ? variations.row(step) : []),
    applied: (step, factor) => applied.at(step, factor),
  };
}
