import type { SheetHeading } from "../canvas";
import type { CalculationSheet } from "./calculation-sheet";
import { ColumnSheet, type Rows } from "./column-sheet";
import { Inputs } from "./inputs";
import { LineSheet, ValueSheet } from "./line-sheet";

export interface SheetPlan extends SheetHeading {
  /** Results come before the working sheets, the last one calculated first. */
  readonly isResult?: true;
  /** It explains the result, and is no step towards it. */
  readonly isAside?: true;
}

interface Page {
  readonly plan: SheetPlan;
  readonly sheet: CalculationSheet;
}

/** One liquidation: every figure with its value and its term, not yet written as formulas. */
export class Book {
  readonly inputs = new Inputs();
  private readonly made: Page[] = [];

  /** `nameFor` steps aside when one of the user's own sheets has the name that a plan asks for. */
  constructor(readonly nameFor: (wanted: string) => string = (wanted) => wanted) {}

  /** In tab order. */
  get sheets(): readonly Page[] {
    const results = this.made.filter(({ plan }) => plan.isResult).reverse();
    return [...results, ...this.made.filter(({ plan }) => !plan.isResult)];
  }

  columns<T>(plan: SheetPlan, rows: Rows<T>): ColumnSheet<T> {
    return this.add(plan, (heading) => new ColumnSheet(heading, rows));
  }

  lines<K>(plan: SheetPlan, keys: readonly K[], label: (key: K) => string): LineSheet<K> {
    return this.add(plan, (heading) => new LineSheet(heading, keys, label));
  }

  values(plan: SheetPlan): ValueSheet {
    return this.add(plan, (heading) => new ValueSheet(heading));
  }

  /** For a sheet with a layout of its own. */
  add<S extends CalculationSheet>(plan: SheetPlan, make: (heading: SheetHeading) => S): S {
    const sheet = make({ ...plan, name: this.nameFor(plan.name) });
    this.made.push({ plan, sheet });
    return sheet;
  }
}
