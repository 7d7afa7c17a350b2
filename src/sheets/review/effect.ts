import type { Decimal } from "../../core/decimal";
import { recompute } from "../../core/recompute";
import type { Place } from "../../core/term";
import type { Figures, Placed } from "./figures";

interface Shift {
  readonly figure: Placed;
  readonly value: Decimal;
}

/** The figures of the result sheets that move if one cell holds `value` and all other formulas stand. */
export function effectOf(figures: Figures, cell: Placed, value: Decimal): Shift[] {
  const known = new Map([[cell, value]]);
  const valueAt = (place: Place): Decimal | undefined => {
    const figure = figures.at(place);
    if (figure && !known.has(figure)) known.set(figure, recompute(figure.term, valueAt));
    return figure && known.get(figure);
  };
  return figures.all.flatMap((figure) => {
    const moved = figure.isResult ? valueAt(figure) : undefined;
    return moved && !moved.eq(figure.term.value) ? [{ figure, value: moved }] : [];
  });
}
