import { decimal, sumOf, toNumber } from "../../core/decimal";
import { groupBy } from "../../core/grouping";
import { plain } from "../../core/plain-text";
import { numberText } from "../../core/wording";
import type { Outcome, ResultRow, Results } from "../../sheets/results";
import type { PublishedChange } from "../../sheets/review/published";
import { PARTS } from "../common/rules/parts";

const UNIT_VALUES = ["peaje_reajustado", "cargo_unitario", "peaje_recalculado"];

/** Tolls are published with a column for each level, and a total for each area. */
function byLevel(rows: readonly ResultRow[], column: string): ResultRow[] {
  const pivot = (own: readonly ResultRow[], titular: string | number): ResultRow => ({
    area: own[0]?.area ?? 0,
    titular,
    ...Object.fromEntries(
      PARTS.map((part) => [
        part.toLowerCase(),
        toNumber(sumOf(own.filter((row) => row.parte === part).map((row) => Number(row[column])))),
      ]),
    ),
  });
  const areas = [...groupBy(rows, (row) => row.area).values()];
  return areas.flatMap((own) => [
    ...[...groupBy(own, (row) => row.titular ?? "")].map(([holder, parts]) => pivot(parts, holder)),
    pivot(own, "TOTAL ÁREA"),
  ]);
}

/** The unit values that the titles name or, if they name none, all three. */
export function asPublished({ liquidacion = [] }: Results, titles: string): Results {
  const stated = UNIT_VALUES.filter((column) => titles.includes(plain(column)));
  return Object.fromEntries(
    (stated.length > 0 ? stated : UNIT_VALUES).map((column) => [
      column,
      byLevel(liquidacion, column),
    ]),
  );
}

/** An accumulated toll is billed on the energy delivered at its own level. */
export function tollWorth(
  { billed = [] }: Outcome,
  { table, record, column, gap }: PublishedChange,
): string | undefined {
  if (![table, column].some((name) => UNIT_VALUES.includes(name))) return undefined;
  const level = record.parte ?? column.toUpperCase();
  const { kwh = 0 } =
    billed.find(({ area, parte }) => area === record.area && parte === level) ?? {};
  if (kwh === 0) return `No se prevé energía en ${level}.`;
  const soles = toNumber(decimal(gap).abs().times(Number(kwh)).div(100));
  return `Son S/\u00a0${numberText(soles)} ${gap > 0 ? "más" : "menos"} de mayo a abril, sobre ${numberText(Number(kwh))}\u00a0kWh previstos en ${level}.`;
}
