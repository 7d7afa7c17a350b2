import { PNG_PARAMETERS } from "../tables/parameters";
import { groupBy, keyOf, locate } from "../../../tables/table";
import { numberText, periodsText, periodText } from "../../../core/wording";
import type { BarData } from "../sheets/purchases/bar-data";
import { COMPONENTS } from "../sheets/purchases/components";
import type { Line } from "../sheets/purchases/purchase-lines";
import type { Scope } from "../sheets/review-case";

/** Contracts stay well within this ratio of the PNG; soles per kWh or per MWh do not. */
const UNIT_SLIP = 5;

function isOtherUnit(price: number, png: number): boolean {
  return price > 0 && png > 0 && Math.max(price / png, png / price) > UNIT_SLIP;
}

/** A contract may start or end in any month, so only a gap between two of its months is doubtful. */
export function checkSkippedMonths({ findings }: Scope, lines: readonly Line[]): void {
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
        "CONTRATO_INTERRUMPIDO",
        locate(row, "contract"),
        `El contrato ${row.contract} tiene compras en la barra ${row.bar} antes y después de ${periodsText(skipped)}, pero no entonces. Agregue lo que falta (con cantidades en cero, si no compró): el saldo de ${row.distributor} no lo incluye.`,
      );
    }
  }
}

/** Against the PNG that Tabla 5 reports for t+1, at every one of its bars. */
export function checkBarPrices({ parameters, findings }: Scope, lines: readonly Line[]): void {
  for (const { price, reportedPng, priceUnit } of COMPONENTS) {
    const [row, given] = [parameters.rows[price], parameters.values[price]];
    const reported = lines.flatMap((line) => ("mpg" in line.row ? [line.row[reportedPng]] : []));
    const known = reported.filter((png) => png > 0);
    if (!row || !given || !known[0] || !known.every((png) => isOtherUnit(given, png))) continue;
    findings.add(
      "PRECIO_DUDOSO",
      locate(row, "value"),
      `El «${PNG_PARAMETERS[price].header}» es ${given}, muy lejos del PNG de la Tabla 5 (${numberText(known[0], 2)}). Revise que esté en ${priceUnit.name}.`,
    );
  }
}

/** Tabla 1 reports no amount that would give away a price in another unit. */
export function checkPriceUnits({ findings }: Scope, bars: BarData, line: Line): void {
  const { row, month } = line;
  const inForce = bars.findPrices(line);
  const odd = inForce && COMPONENTS.find(({ key, price }) => isOtherUnit(row[price], inForce[key]));
  if (!odd) return;
  findings.add(
    "PRECIO_DUDOSO",
    locate(row, odd.price),
    `El precio del contrato es ${row[odd.price]} y el PNG vigente de ${periodText(month)} en ${row.bar} es ${inForce[odd.key]}. Revise que ambos estén en ${odd.priceUnit.name}.`,
    inForce,
  );
}

/** An MPG that adds up may still rest on the wrong prices (6.4.f). */
export function checkReportedPng({ findings }: Scope, bars: BarData, line: Line): void {
  const { row, month, isSubstitute } = line;
  const inForce = bars.findPrices(line);
  if (isSubstitute || !inForce || !("mpg" in row)) return;
  const wrong = COMPONENTS.find(({ key, reportedPng }) => row[reportedPng] !== inForce[key]);
  if (!wrong) return;
  findings.add(
    "PNG_DISTINTO",
    locate(row, wrong.reportedPng),
    `La fila usa ${numberText(row[wrong.reportedPng], 2)} y el PNG vigente de ${periodText(month)} en ${row.bar} es ${numberText(inForce[wrong.key], 2)}. Corrija el que esté mal: el saldo usa el MPG de esta fila.`,
    inForce,
  );
}
