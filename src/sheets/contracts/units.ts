import { constant, ifZero, type Term } from "../../norms/term";
import { UNITS, type Unit } from "../book/meaning";

export const INDEX_UNIT: Unit = { name: "índice", format: "0.0##", width: 11 };
export const WHOLE_SOLES: Unit = { ...UNITS.soles, format: "#,##0" };
export const MWH: Unit = { ...UNITS.kwh, name: "MWh" };

/** An optional input, in a formula that follows the cell being filled or cleared. */
export function orDefault(cell: Term, fallback: number): Term {
  return cell.kind === "number" ? constant(fallback) : ifZero(cell, fallback, cell);
}
