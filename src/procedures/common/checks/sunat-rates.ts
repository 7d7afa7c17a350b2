import type { Day } from "../../../core/calendar";
import { dayText } from "../../../core/wording";
import { textOf } from "../../../tables/cells";
import type { Findings } from "../../../tables/findings";
import { locate, originOf } from "../../../tables/location";
import type { Located } from "../../../tables/table";
import { COMMON_CODES } from "../finding-codes";

interface Rate extends Located {
  readonly day: Day;
  readonly rate: number;
}

const FIX =
  "La SUNAT pone a cada cotización de la SBS la fecha del día siguiente, y la Norma pide la del propio día. Use la tabla de la SBS o la serie PD04640PD del BCRP.";

/** Serials that are multiples of 7 are Saturdays. */
function saturdayOf(day: Day): Day {
  return day - (day % 7);
}

/**
 * SUNAT shows Friday's quote from Saturday to Monday. An SBS table with its gaps filled shows it
 * from Friday to Sunday instead, and a week of one same rate tells nothing.
 */
function isShiftedWeekend(saturday: Day, rates: ReadonlyMap<Day, number>): boolean {
  const rate = rates.get(saturday) ?? rates.get(saturday + 1);
  const differs = (offset: number): boolean => (rates.get(saturday + offset) ?? rate) !== rate;
  if (differs(1) || differs(2)) return false;
  return differs(-1) || (rates.has(saturday + 2) && (differs(-2) || differs(3)));
}

function firstShiftedWeekend(rows: readonly Rate[]): Rate | undefined {
  const rates = new Map(rows.map(({ day, rate }) => [day, rate]));
  const weekend = rows.filter(({ day }) => day % 7 < 2);
  const shifted = weekend.filter(({ day }) => isShiftedWeekend(saturdayOf(day), rates));
  return shifted.length > weekend.length / 2 ? shifted[0] : undefined;
}

function namesSunat(text: string): boolean {
  return /sunat/i.test(text) && !/sbs/i.test(text);
}

function firstLabelledSunat(rows: readonly Rate[]): Rate | undefined {
  const [first] = rows;
  if (!first) return undefined;
  const { source, firstRow } = first.layout;
  const labels = [source.name.replace(/.*[/\\]/, ""), ...source.grid.slice(0, firstRow).flat()];
  if (labels.map(textOf).some(namesSunat)) return first;
  return rows.find((row) => namesSunat(originOf(row)?.file ?? ""));
}

export function checkNotSunat(rows: readonly Rate[], findings: Findings): void {
  const shifted = firstShiftedWeekend(rows);
  const row = shifted ?? firstLabelledSunat(rows);
  if (!row) return;
  const sign = shifted
    ? `Hay cotizaciones en fin de semana, como la del ${dayText(row.day)}, tal como las publica la SUNAT.`
    : "Por su título o el nombre de su archivo, la tabla es de la SUNAT.";
  findings.add(COMMON_CODES.TIPO_CAMBIO_SUNAT, locate(row, "day"), `${sign} ${FIX}`);
}
