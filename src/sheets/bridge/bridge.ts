import { decimal, roundTo, sumOf, toNumber } from "../../core/decimal";
import { groupBy } from "../../core/grouping";
import { at } from "../../core/term";

/** One line of a bridge, without its amount. */
export interface Line {
  /** What `--json` calls it. A cause's starts with `por_`. */
  readonly key: string;
  readonly label: string;
  /** What a cause measures, for a reviewer. */
  readonly definition?: string;
}

export interface Step extends Line {
  /** A level is where the figure stands. The steps between two levels add up to their gap. */
  readonly kind: "level" | "cause" | "rounding";
  readonly value: number;
}

/** How one figure got from its old value to its new one, with its causes in the order of attribution. */
export interface Bridge {
  /** Its table in `--json`, and the keys of its row there. */
  readonly table: string;
  readonly keys: Readonly<Record<string, string | number>>;
  /** The same for all the bridges of a table. */
  readonly title: string;
  /** Tells it from its holder's other bridges of that table: a voltage level. */
  readonly detail?: string;
  readonly unit: string;
  readonly places: number;
  /** They start and end with a level. */
  readonly steps: readonly Step[];
}

/** From one level to the next. */
export interface Leg {
  readonly from: Step;
  readonly causes: readonly Step[];
  readonly to: Step;
}

export function legsOf({ steps }: Bridge): Leg[] {
  const levels = steps.flatMap(({ kind }, index) => (kind === "level" ? [index] : []));
  return levels.slice(1).map((end, index) => ({
    from: at(steps, at(levels, index)),
    causes: steps.slice(at(levels, index), end).filter(({ kind }) => kind === "cause"),
    to: at(steps, end),
  }));
}

export function changeOver({ from, to }: Leg): number {
  return toNumber(sumOf([to.value, -from.value]));
}

/** The bridges as tables of `--json`. */
export function bridgeTables(
  bridges: readonly Bridge[] = [],
): Record<string, Record<string, string | number>[]> {
  return Object.fromEntries(
    [...groupBy(bridges, ({ table }) => table)].map(([table, own]) => [
      table,
      own.map(({ keys, steps }) => ({
        ...keys,
        ...Object.fromEntries(steps.map(({ key, value }) => [key, value])),
      })),
    ]),
  );
}

/** Puts unrounded `parts` in the place of one cause. What their rounding leaves goes to its line. */
export function splitCause(
  bridge: Bridge,
  key: string,
  parts: readonly (Line & { readonly value: number })[],
): Bridge {
  const { steps, places } = bridge;
  const index = steps.findIndex((step) => step.key === key);
  const finer = parts.map((part): Step => ({
    ...part,
    kind: "cause",
    value: toNumber(roundTo(decimal(part.value), places)),
  }));
  const left = sumOf([at(steps, index).value, ...finer.map(({ value }) => -value)]);
  const rounding = steps.find((step, position) => position > index && step.kind === "rounding");
  return {
    ...bridge,
    steps: steps.flatMap((step, position) => {
      if (position === index) return finer;
      return step === rounding ? { ...step, value: toNumber(left.plus(step.value)) } : step;
    }),
  };
}
