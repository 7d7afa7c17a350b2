import { dayOf, type Day } from "../../../core/calendar";
import LIST from "./sbs.csv";

/** None was read on the SBS's own site: the BCRP republishes its rate as this series. */
export const BUNDLED_SOURCE = "SBS, venta (serie PD04640PD del BCRP), incluido en Liquida";

export const WHERE_TO_DOWNLOAD =
  "Descárguelo de www.sbs.gob.pe (tipo de cambio promedio ponderado, venta) o de estadisticas.bcrp.gob.pe (serie diaria PD04640PD), y escríbalo o importe el archivo en Formatos.";

/** The SBS selling rate on the days that 056-2020, 5.7.g names. */
export const BUNDLED_RATES: ReadonlyMap<Day, number> = new Map(
  [...LIST.matchAll(/^(\d{4})-(\d\d)-(\d\d),(\d+\.\d+)\r?$/gm)].map(
    ([, year, month, day, rate]) => [dayOf(Number(year), Number(month), Number(day)), Number(rate)],
  ),
);
