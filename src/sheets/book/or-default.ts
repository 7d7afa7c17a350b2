import { constant, ifZero, type Term } from "../../core/term";

/** An optional input, in a formula that follows the cell being filled or cleared. */
export function orDefault(cell: Term, fallback: number): Term {
  return cell.kind === "number" ? constant(fallback) : ifZero(cell, fallback, cell);
}
