import type { Term } from "../../../core/term";
import { numberText } from "../../../core/wording";
import type { Case } from "../../../tables/case";
import type { FindingCode } from "../../../tables/finding-codes";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { isTotal } from "../../common/published-names";
import { TARIFF_CODES } from "../finding-codes";
import { figure } from "../sheets/pliegos/results/result-values";
import type { ValueOf } from "../sheets/tariff-sources";
import { identityOf, sourceText, type DatedTable } from "../tables/dated-table";
import { UNIT_TOLLS } from "../tables/price-tables";
import { isBundled, type Tariffs } from "../tables/tariffs";
import { AREA_TOLLS, CONTRACT_TOLLS } from "../tables/transmission-tables";
import { fits, noteUnchecked, type Checking, type Comparison } from "./comparison";
import { baseValuesOf, nodalPricesOf, unitTollsOf } from "./prices";
import { totalsOf, weightsOf } from "./sums";

const ADDED_UP: readonly DatedTable[] = [UNIT_TOLLS, AREA_TOLLS, CONTRACT_TOLLS];

/** One table may hold several cuadros, which these fields tell apart. */
function isSameCuadro(a: Readonly<Record<string, unknown>>, b: typeof a): boolean {
  return ["kind", "concept"].every((field) => a[field] === b[field]);
}

/** An amendment that spells a name another way would be charged on top of the row that it amends. */
function warnOfAdditions({ tariffs, findings }: Checking, table: DatedTable): void {
  for (const [first] of tariffs.subjects(table).values()) {
    if (!first || isBundled(first)) continue;
    const earlier = tariffs
      .inForce(table, first.from)
      .filter((row) => isBundled(row) || row.from < first.from);
    const other = earlier.find((row) => isSameCuadro(row, first)) ?? earlier[0];
    if (!other) continue;
    const message = `Esta fila no reemplaza a ninguna de las que siguen vigentes (${sourceText(other)}): se suma a ellas. Si modifica una, escriba su nombre igual.`;
    findings.add(TARIFF_CODES.TARIFA_AGREGADA, locate(first, table.subject.at(-1)), message);
  }
}

/** Every check that the user's rows allow. Rows that come with Liquida only serve as reference. */
export function comparisonsOf(
  data: Case,
  tariffs: Tariffs,
  value: ValueOf,
  findings: Findings,
): Comparison[] {
  const checking = { tariffs, value, findings };
  const tolls = tariffs.loaded(AREA_TOLLS);
  const blockOf = ({ from, concept, area }: (typeof tolls)[number]): string =>
    identityOf(from, concept, area);
  const totalled = new Set(tolls.filter(({ holder }) => isTotal(holder)).map(blockOf));
  const bare = tolls.filter((row) => !totalled.has(blockOf(row)));
  noteUnchecked(checking, bare, "falta la fila TOTAL ÁREA de su área.");
  for (const table of ADDED_UP) warnOfAdditions(checking, table);
  return [
    ...totalsOf(checking),
    ...weightsOf(checking, data),
    ...nodalPricesOf(checking),
    ...unitTollsOf(checking),
    ...baseValuesOf(checking),
  ];
}

function verdictOn(comparison: Comparison): FindingCode | undefined {
  const { kind, places, printed, expected } = comparison;
  // The demand is inferred, and 060-2017 itself prints two unit tolls that miss it.
  if (!fits(comparison))
    return kind === "Peaje unitario"
      ? TARIFF_CODES.PEAJE_UNITARIO_DUDOSO
      : TARIFF_CODES.TARIFA_DESCUADRADA;
  // Tolls are published adding up exactly, so a gap that rounding allows may still be a slip.
  const isTollTotal = kind === "Total" && places > 0;
  return isTollTotal && !printed.value.eq(expected.value) ? TARIFF_CODES.TOTAL_INEXACTO : undefined;
}

export function reportMismatches(comparisons: readonly Comparison[], findings: Findings): void {
  for (const comparison of comparisons) {
    const code = verdictOn(comparison);
    if (!code) continue;
    const { row, field, subject, basis, printed, expected, places } = comparison;
    const text = (term: Term): string => numberText(figure(term), places);
    const doubt = fits(comparison) ? "Puede ser redondeo" : "El redondeo no lo explica";
    findings.add(
      code,
      locate(row, field),
      `${subject} es ${text(printed)}, pero ${basis} ${text(expected)}. ${doubt}: coteje esas cifras con El Peruano.`,
    );
  }
}
