import { likeliest, type Correction, type Figure } from "./figure";

// A result against its scale, and the input that most likely threw it off.

/** What was due against what came in. */
export interface Balance {
  readonly due: number;
  readonly received: number;
  /** How much of a shortfall or an excess has a known reason, such as an asset that is new. */
  readonly excused: number;
}

/** An input, with what it adds to either side if it had another value. */
export interface Lever extends Figure {
  moves(value: number): { readonly due?: number; readonly received?: number };
}

/** For an input that adds to one side in proportion to its value. */
export function lever(figure: Figure, side: "due" | "received", weight: number): Lever {
  return { ...figure, moves: (value) => ({ [side]: (value - figure.value) * weight }) };
}

/** The same input, for which no value larger than `most` is worth suggesting. */
export function capped(one: Lever, most: number): Lever {
  return { ...one, moves: (value) => (Math.abs(value) > most ? { due: NaN } : one.moves(value)) };
}

/** The same input, for which no negative value is worth suggesting. */
export function positive(one: Lever): Lever {
  return { ...one, moves: (value) => (value < 0 ? { due: NaN } : one.moves(value)) };
}

/** The unexcused difference, as a share of the larger side. */
export function imbalance({ due, received, excused }: Balance): number {
  const difference = Math.max(0, Math.abs(due - received) - excused);
  return difference === 0 ? 0 : difference / Math.max(Math.abs(due), Math.abs(received));
}

/** The slip in one of `levers` that leaves an imbalance of at most `within`. */
export function rebalancing(
  balance: Balance,
  levers: readonly Lever[],
  within: number,
): Correction | undefined {
  const suspects = levers.map((one) => ({
    ...one,
    misfit(value: number): number {
      const { due = 0, received = 0 } = one.moves(value);
      return imbalance({
        due: balance.due + due,
        received: balance.received + received,
        excused: balance.excused,
      });
    },
  }));
  return likeliest(suspects, within);
}
