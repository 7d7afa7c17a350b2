import { firstDayOf, isoDay, periodOfDay } from "../../core/calendar";
import { countText, dayText } from "../../core/wording";
import type { Results } from "../../sheets/results";
import { locate } from "../../tables/location";
import { barKey } from "../common/published-names";
import { readTable } from "../../tables/read/read-table";
import type { Values } from "../../tables/table";
import type { ActionContext, Edits } from "../declarations/extra-action";
import { PLIEGOS } from "../tariffs";
import { PNG_CODES } from "./finding-codes";
import { COMPONENTS } from "./sheets/purchases/components";
import { REFERENCE_PLIEGOS } from "./tables/price-sources";

type Prices = Values<typeof REFERENCE_PLIEGOS.fields>;

const MOST_DAYS = 31;

function areEqual(a: Prices, b: Prices): boolean {
  return COMPONENTS.every(({ key }) => a[key] === b[key]);
}

/** Lima's prices, without tolls, on each day of the months that have indicators. */
function dailyPrices({ precios = [], mensual = [] }: Results): Prices[] {
  const lima = precios.filter(
    (row) => barKey(String(row.barra), String(row.tension)) === barKey("Lima", "220"),
  );
  const days = mensual.flatMap(({ periodo }) =>
    Array.from({ length: MOST_DAYS }, (_, index) => firstDayOf(Number(periodo)) + index).filter(
      (day) => periodOfDay(day) === Number(periodo),
    ),
  );
  return days.flatMap((start) => {
    const row = lima.findLast(({ vigente_desde }) => String(vigente_desde) <= isoDay(start));
    return row
      ? { start, power: Number(row.ppm), peak: Number(row.pebp), offPeak: Number(row.pebf) }
      : [];
  });
}

export async function planPrices({
  load,
  results,
  findings,
  task,
}: ActionContext): Promise<Edits | undefined> {
  const year = await results(PLIEGOS);
  const table = await readTable(
    REFERENCE_PLIEGOS,
    (await load(REFERENCE_PLIEGOS)) ?? [],
    findings,
    task,
  );
  if (!year) return undefined;
  const daily = dailyPrices(year);
  for (const row of table.rows) {
    const ours = daily.find(({ start }) => start === row.start);
    if (!ours || areEqual(ours, row)) continue;
    const message = `Los pliegos dan ${COMPONENTS.map(({ key }) => ours[key].toFixed(2)).join("; ")} el ${dayText(row.start)}. Liquida no reemplaza sus filas: quite esta si ya no vale, o corrija los indicadores.`;
    findings.add(PNG_CODES.PRECIO_EN_CONFLICTO, locate(row, "start"), message);
  }
  const rows = daily
    .filter(
      (row, index) =>
        row.start === firstDayOf(periodOfDay(row.start)) || !areEqual(row, daily[index - 1] ?? row),
    )
    .filter((row) => !table.rows.some(({ start }) => start === row.start));
  const text =
    rows.length === 0
      ? "Ya tenía todos los precios. No se cambió nada."
      : `Se ${rows.length === 1 ? "agregó" : "agregaron"} ${countText(rows.length, "fila")}, de los meses que tienen indicadores. Deje vacíos los Precios en Barra de Parametros para usarlas.`;
  return {
    changes: [],
    additions: [{ definition: REFERENCE_PLIEGOS, rows }],
    shows: REFERENCE_PLIEGOS,
    describe: () => ({ text }),
  };
}
