import type { Term } from "../../../core/term";
import { countText } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import { TARIFF_CODES } from "../finding-codes";
import type { ValueOf } from "../sheets/tariff-sources";
import type { Tariffs } from "../tables/tariffs";

/** A printed figure beside what other printed figures make it. */
export interface Comparison {
  readonly kind: "Total" | "Coeficientes" | "Factor nodal" | "Peaje unitario" | "Valor inicial";
  /** The user's cell to look at first. */
  readonly row: Located;
  readonly field: string;
  readonly subject: string;
  /** Says where `expected` comes from: "la suma de sus filas da". */
  readonly basis: string;
  readonly printed: Term;
  readonly expected: Term;
  /** The most that the rounding of the printed figures can explain. */
  readonly tolerance: number;
  readonly places: number;
}

export interface Checking {
  readonly tariffs: Tariffs;
  readonly value: ValueOf;
  readonly findings: Findings;
}

export function fits({ printed, expected, tolerance }: Comparison): boolean {
  return printed.value.minus(expected.value).abs().lte(tolerance);
}

export function noteUnchecked(
  { findings }: Checking,
  rows: readonly Located[],
  lack: string,
): void {
  const [first] = rows;
  if (!first) return;
  const message = `No se ${rows.length === 1 ? "comprueba esta fila" : `comprueban ${countText(rows.length, "fila")}, desde esta`}: ${lack}`;
  findings.add(TARIFF_CODES.TARIFA_SIN_COMPROBAR, locate(first), message);
}
