import { numberText, periodText } from "../../../core/wording";
import { locate } from "../../../tables/location";
import { PNG_CODES } from "../finding-codes";
import type { BarData } from "../sheets/purchases/bar-data";
import { COMPONENTS } from "../sheets/purchases/components";
import type { Line, PngScope } from "../sheets/review-case";

/** Tabla 1 reports no amount that would give away a price in another unit. */
/** Contracts stay well within this ratio of the PNG; soles per kWh or per MWh do not. */
const UNIT_SLIP = 5;

export function isOtherUnit(price: number, png: number): boolean {
  return price > 0 && png > 0 && Math.max(price / png, png / price) > UNIT_SLIP;
}

export function checkPriceUnits({ findings }: PngScope, bars: BarData, line: Line): void {
  const { row, month } = line;
  const inForce = bars.findPrices(line);
  const odd = inForce && COMPONENTS.find(({ key, price }) => isOtherUnit(row[price], inForce[key]));
  if (!odd) return;
  findings.add(
    PNG_CODES.PRECIO_DUDOSO,
    locate(row, odd.price),
    `El precio del contrato es ${row[odd.price]} y el PNG vigente de ${periodText(month)} en ${row.bar} es ${inForce[odd.key]}. Revise que ambos estén en ${odd.priceUnit.name}.`,
    inForce,
  );
}

/** An MPG that adds up may still rest on the wrong prices (6.4.f). */
export function checkReportedPng({ findings }: PngScope, bars: BarData, line: Line): void {
  const { row, month, isSubstitute } = line;
  const inForce = bars.findPrices(line);
  if (isSubstitute || !inForce || !("mpg" in row)) return;
  const wrong = COMPONENTS.find(({ key, reportedPng }) => row[reportedPng] !== inForce[key]);
  if (!wrong) return;
  findings.add(
    PNG_CODES.PNG_DISTINTO,
    locate(row, wrong.reportedPng),
    `La fila usa ${numberText(row[wrong.reportedPng], 2)} y el PNG vigente de ${periodText(month)} en ${row.bar} es ${numberText(inForce[wrong.key], 2)}. Corrija el que esté mal: el saldo usa el MPG de esta fila.`,
    inForce,
  );
}
