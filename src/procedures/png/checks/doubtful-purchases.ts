import { groupBy, keyOf } from "../../../core/grouping";
import { numberText, periodsText } from "../../../core/wording";
import { locate, type Location } from "../../../tables/location";
import { PNG_CODES } from "../finding-codes";
import { COMPONENTS } from "../sheets/purchases/components";
import type { Line, PngScope } from "../sheets/review-case";
import { PNG_PARAMETERS } from "../tables/parameters";
import { pliegosOf } from "../tables/price-sources";
import { isOtherUnit } from "./doubtful-prices";

/** A contract may start or end in any month, so only a gap between two of its months is doubtful. */
export function checkSkippedMonths({ findings }: PngScope, lines: readonly Line[]): void {
  const reported = lines.filter((line) => !line.isSubstitute);
  for (const own of groupBy(reported, (line) => line.company).values()) {
    const months = [...new Set(own.map((line) => line.month))];
    const contracted = own.filter(({ row }) => row.contract !== null);
    for (const series of groupBy(contracted, ({ row }) => keyOf(row.contract, row.bar)).values()) {
      const present = series.map((line) => line.month);
      const [first, last] = [Math.min(...present), Math.max(...present)];
      const skipped = months.filter((one) => one > first && one < last && !present.includes(one));
      if (skipped.length === 0) continue;
      const { row } = series[0];
      findings.add(
        PNG_CODES.CONTRATO_INTERRUMPIDO,
        locate(row, "contract"),
        `El contrato ${row.contract} tiene compras en la barra ${row.bar} antes y después de ${periodsText(skipped)}, pero no entonces. Agregue lo que falta (con cantidades en cero, si no compró): el saldo de ${row.distributor} no lo incluye.`,
      );
    }
  }
}

/** Against the PNG that Tabla 5 reports for t+1, at every one of its bars. */
export function checkBarPrices(
  { parameters, data, schedule, findings }: PngScope,
  lines: readonly Line[],
): void {
  for (const { key, price, reportedPng, priceUnit } of COMPONENTS) {
    const reported = lines.flatMap((line) => ("mpg" in line.row ? [line.row[reportedPng]] : []));
    const known = reported.filter((png) => png > 0);
    const check = (at: Location, given: number | null): void => {
      if (!given || !known[0] || !known.every((png) => isOtherUnit(given, png))) return;
      findings.add(
        PNG_CODES.PRECIO_DUDOSO,
        at,
        `El «${PNG_PARAMETERS[price].header}» es ${given}, muy lejos del PNG de la Tabla 5 (${numberText(known[0], 2)}). Revise que esté en ${priceUnit.name}.`,
      );
    };
    const row = parameters.rows[price];
    if (row) check(locate(row, "value"), parameters.values[price]);
    for (const pliego of pliegosOf(data, schedule.next)) check(locate(pliego, key), pliego[key]);
  }
}
