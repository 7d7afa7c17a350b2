import { firstDayAfter } from "../../../../core/calendar";
import { toNumber } from "../../../../core/decimal";
import { constant, sum, ZERO, type Term } from "../../../../core/term";
import { dayText, numberText, periodText } from "../../../../core/wording";
import { meaning, UNITS } from "../../../../sheets/book/meaning";
import { locate } from "../../../../tables/location";
import { PNG_CODES } from "../../finding-codes";
import { monthlyBarPrice } from "../../rules/prices";
import { pliegosOf, REFERENCE_PLIEGOS, type Pliego } from "../../tables/price-sources";
import type { PngScope } from "../review-case";
import { byComponent, type Component } from "./components";

type BarPrices = Readonly<Record<Component["key"], Term>>;

const MONTH = "Precio del mes";

function layOutWeighted(
  { book, schedule: { next } }: PngScope,
  pliegos: readonly Pliego[],
): BarPrices {
  const sheet = book.columns<Pliego | typeof MONTH>(
    {
      name: "Precios en Barra del mes",
      title: `Precios en Barra de ${periodText(next)} en la Barra de Referencia`,
      note: "Promedio de los precios de la hoja PreciosLima, ponderados por sus días de vigencia, a dos decimales. Si Parametros trae un precio, se usa ese.",
    },
    {
      items: [...pliegos, MONTH],
      isTotal: (item) => item === MONTH,
      keys: [
        {
          label: "Vigente desde",
          width: 16,
          of: (item) => (item === MONTH ? item : dayText(item.start)),
        },
      ],
    },
  );
  const endOf = (row: Pliego): number =>
    pliegos[pliegos.indexOf(row) + 1]?.start ?? firstDayAfter(next);
  const days = sheet.column(meaning("Días de vigencia", UNITS.days, "3.21"), (item, above) =>
    item === MONTH ? sum(pliegos.map(above)) : constant(endOf(item) - item.start),
  );
  return byComponent(({ key, label, priceUnit }) =>
    sheet.column(meaning(label, priceUnit, "3.21"), (item, above) =>
      item === MONTH
        ? monthlyBarPrice(pliegos.map(above), pliegos.map(days))
        : book.inputs.cell(item, key),
    )(MONTH),
  );
}

/** The Precios en Barra of month t+1: those of `Parametros` or, where blank, of the month's pliegos. */
export function barPricesOf(scope: PngScope): BarPrices {
  const { book, data, parameters, schedule, findings } = scope;
  for (const row of data.table(REFERENCE_PLIEGOS).rows) book.inputs.watch(row);
  const pliegos = pliegosOf(data, schedule.next);
  const weighted = pliegos.length > 0 ? layOutWeighted(scope, pliegos) : undefined;
  return byComponent(({ key, price }) => {
    const [stated, derived] = [book.inputs.parameter(parameters, price), weighted?.[key]];
    const row = parameters.rows[price];
    if (row && stated && derived && !stated.value.eq(derived.value)) {
      const message = `Los pliegos de ${periodText(schedule.next)}, ponderados por días, dan ${numberText(toNumber(derived.value), 2)} (numeral 3.21), pero se usa este valor. Bórrelo para usar aquel.`;
      findings.add(PNG_CODES.PRECIO_DERIVADO_DISTINTO, locate(row, "value"), message);
    }
    return stated ?? derived ?? ZERO;
  });
}
