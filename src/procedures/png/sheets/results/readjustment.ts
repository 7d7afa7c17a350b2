import type { Period } from "../../../../core/calendar";
import { sumBy, toNumber } from "../../../../core/decimal";
import { groupBy } from "../../../../core/grouping";
import { constant, over, round, sum, times, type Term } from "../../../../core/term";
import { periodLabel, periodText, quoted } from "../../../../core/wording";
import type { Column } from "../../../../sheets/book/column-sheet";
import { meaning, UNITS, type Unit } from "../../../../sheets/book/meaning";
import type { Results } from "../../../../sheets/results";
import { locate } from "../../../../tables/location";
import type { RowOf } from "../../../../tables/table";
import { PNG_CODES } from "../../finding-codes";
import { readjustedPrice } from "../../rules/prices";
import { EVERY_PRICE, READJUSTMENT } from "../../tables/readjustment";
import { PRICES_IN_FORCE } from "../../tables/review-tables";
import { byComponent, COMPONENTS, type Component } from "../purchases/components";
import type { PngScope } from "../review-case";

type Row = RowOf<typeof READJUSTMENT>;

/** One bar in one month that is readjusted. */
interface Item {
  readonly month: Period;
  readonly terms: readonly Row[];
  readonly base: RowOf<typeof PRICES_IN_FORCE>;
}

const INDICATOR: Unit = { name: "valor", format: "#,##0.00##", width: 14 };

const MONTH_KEY = {
  label: "Mes",
  width: 10,
  of: ({ month }: { month: Period }) => periodLabel(month),
};

function termsOf(rows: readonly Row[], { label }: Component): Row[] {
  return rows.filter(({ price }) => price === label || price === EVERY_PRICE);
}

function checkWeights({ findings }: PngScope, rows: readonly Row[]): void {
  for (const component of COMPONENTS) {
    const own = termsOf(rows, component);
    const total = sumBy(own, ({ weight }) => weight);
    if (!own[0] || total.eq(1)) continue;
    const message = `Los coeficientes de ${component.label} en ${periodText(own[0].month)} suman ${total.toFixed()} y no 1, así que el precio cambia aunque los indicadores no se muevan. Revíselos o agregue el término que falta.`;
    return findings.add(PNG_CODES.COEFICIENTES_DEL_REAJUSTE, locate(own[0], "weight"), message);
  }
}

/** Within a quarter no price or index doubles, and a moved decimal point does more. */
function checkIndicators({ findings }: PngScope, rows: readonly Row[]): void {
  for (const row of rows) {
    if (row.current <= 2 * row.initial && row.initial <= 2 * row.current) continue;
    const message = `${quoted(row.indicator)} es ${row.current > row.initial ? "más del doble" : "menos de la mitad"} de su valor base. Revise el separador decimal y la unidad de ambos.`;
    findings.add(PNG_CODES.INDICADOR_DEL_REAJUSTE, locate(row, "current"), message);
  }
}

function itemsOf(scope: PngScope, rows: readonly Row[]): Item[] {
  return [...groupBy(rows, ({ month }) => month).values()].flatMap((terms) => {
    const [first] = terms;
    checkWeights(scope, terms);
    checkIndicators(scope, terms);
    const prices = scope.data
      .table(PRICES_IN_FORCE)
      .rows.filter(({ month }) => month === first.base);
    const message = `PNGVigente no tiene precios de ${periodText(first.base)}, que son los que se reajustan. Agréguelos o corrija el mes base.`;
    if (prices.length === 0)
      scope.findings.add(PNG_CODES.FALTA_PNG_BASE, locate(first, "base"), message);
    return prices.map((base) => ({ month: first.month, terms, base }));
  });
}

function layOutTerms({ book }: PngScope, rows: readonly Row[]): Column<Row> {
  const { inputs } = book;
  for (const row of rows) inputs.watch(row, "base");
  const sheet = book.columns<Row>(
    {
      name: "Términos del reajuste",
      title: "Términos de la fórmula de reajuste",
      note: "Coeficiente × valor del mes / valor base. La Norma no da la fórmula: la fija cada resolución trimestral, y sus términos son los de la hoja Reajuste.",
    },
    {
      items: rows,
      keys: [
        MONTH_KEY,
        { label: "Precio", width: 14, of: ({ price }) => price },
        { label: "Indicador", width: 30, of: ({ indicator }) => indicator },
      ],
    },
  );
  const given = (label: string, unit: Unit, field: "weight" | "initial" | "current"): Column<Row> =>
    sheet.column(meaning(label, unit, "4.1"), (row) => inputs.cell(row, field));
  const weight = given("Coeficiente", { ...UNITS.share, width: 13 }, "weight");
  const initial = given("Valor base", INDICATOR, "initial");
  const current = given("Valor del mes", INDICATOR, "current");
  return sheet.column(meaning("Término", UNITS.factor, "4.1"), (row) =>
    over(times(weight(row), current(row)), initial(row)),
  );
}

/** Writes «PNG reajustado» and its terms, which only a case with a formula has. */
export function layOutReadjustment(scope: PngScope): Results {
  const { book, data, parameters } = scope;
  const rows = data.table(READJUSTMENT).rows.toSorted((a, b) => a.month - b.month);
  const items = itemsOf(scope, rows);
  if (items.length === 0) return {};
  const term = layOutTerms(scope, rows);
  const places = parameters.values.factorPlaces;
  const factorOf = ({ terms }: Item, component: Component): Term => {
    const own = termsOf(terms, component).map(term);
    if (own.length === 0) return constant(1);
    return places === null ? sum(own) : round(round(sum(own), 12), places);
  };
  const sheet = book.columns<Item>(
    {
      name: "PNG reajustado",
      title: "Precio a Nivel Generación reajustado",
      note: `PNG del mes base × factor, a dos decimales. El factor ${places === null ? "no se redondea" : `va a ${places} decimales`}, y es 1 para un precio sin términos. La resolución dice si el reajuste rige y desde qué día; los saldos usan solo los precios de PNGVigente.`,
    },
    {
      items,
      keys: [
        MONTH_KEY,
        { label: "Mes base", width: 11, of: ({ base }) => periodLabel(base.month) },
        { label: "Barra", width: 14, of: ({ base }) => base.bar },
      ],
    },
  );
  const prices = byComponent((component) => {
    const { key, label, priceUnit } = component;
    const base = sheet.column(meaning(`${label} del mes base`, priceUnit, "4.1"), (item) =>
      book.inputs.cell(item.base, key),
    );
    const factor = sheet.column(meaning(`Factor de ${label}`, UNITS.factor, "4.1"), (item) =>
      factorOf(item, component),
    );
    return sheet.column(meaning(`${label} reajustada`, priceUnit, "4.1"), (item) =>
      readjustedPrice(base(item), factor(item)),
    );
  });
  return {
    reajuste: items.map((item) => ({
      periodo: String(item.month),
      barra: item.base.bar,
      ...Object.fromEntries(
        COMPONENTS.map(({ key, result }) => [result, toNumber(prices[key](item).value)]),
      ),
    })),
  };
}
