// The initial fuel prices, with the ISC that the text prints apart from them.
import { isSameName } from "../../../common/published-names";
import { BASE_FUELS, BASE_VALUES, ENERGY_FORMULAS, SEIN } from "../../tables/price-tables";
import {
  columns,
  USE_TABS,
  type Cuadro,
  type CuadroReader,
  type PrintedRow,
} from "../cuadro-reader";
import { decimalOf } from "../figures";

const MAIN_OUTLET = "Callao";

/** By outlet, from «ISC_D2o = … Para el SEIN: Planta Callao igual a 1,01 … Para Sistemas Aislados: …». */
function taxes(text: string, symbol: string, system: string): (readonly [string, number])[] {
  const definition = new RegExp(`${symbol} ?[=:]([^=]*)`).exec(text)?.[1] ?? "";
  const [sein = "", isolated = sein] = definition.split(/Para (?:los )?Sistemas? Aislados/i);
  const own = isSameName(system, SEIN) ? sein : isolated;
  return [...own.matchAll(/Plantas? (?:de )?([\p{L} ]+?):? igual a (\d+[.,]\d+)/gu)].map(
    ([, outlet = "", tax = ""]) => [outlet, decimalOf(tax) ?? NaN] as const,
  );
}

interface FuelRow extends PrintedRow {
  readonly system: string;
  readonly outlet: string;
}

function fuelRows(reader: CuadroReader): FuelRow[] {
  return reader.rows(columns(3)).flatMap((row) => {
    const [system, outlet] =
      row.labels.length === 2
        ? row.labels
        : (reader.around.known.leading(ENERGY_FORMULAS, row.label) ?? []);
    if (system && outlet) return { ...row, system, outlet };
    reader.fail(row.line, `Debe nombrar el sistema y el punto de venta. ${USE_TABS}`);
    return [];
  });
}

/** The only system whose formula weighs a fuel and that the cuadro leaves out. */
function omittedSystem({ around }: CuadroReader, rows: readonly FuelRow[]): string | undefined {
  const omitted = around
    .entries(ENERGY_FORMULAS)
    .filter(({ values }) => values.e !== 0 || values.f !== 0)
    .map(({ values }) => String(values.system))
    .filter((name) => !rows.some(({ system }) => isSameName(system, name)));
  return omitted.length === 1 ? omitted[0] : undefined;
}

function addFuels(reader: CuadroReader, row: FuelRow, omitted?: string): void {
  const {
    line,
    outlet,
    figures: [diesel, residual, coal],
  } = row;
  const system = omitted ?? row.system;
  const assumed = new Set(
    omitted
      ? [`El cuadro no trae a ${omitted} y repite a ${row.system}: se toma esa segunda fila.`]
      : [],
  );
  const tax = (symbol: string, price?: number): number | null => {
    if (!price) return null;
    const all = taxes(reader.around.text, symbol, system);
    const at = (place: string): number | undefined =>
      all.find(([name]) => isSameName(name, place))?.[1];
    const found = at(outlet) ?? at(MAIN_OUTLET);
    if (found === undefined)
      reader.warn(
        line,
        `El texto no da el ${symbol} de ${system}. Escríbalo en ${BASE_FUELS.name} después de cargar.`,
      );
    else if (at(outlet) === undefined)
      assumed.add(`No hay ISC para ${outlet}: se toma el del ${MAIN_OUTLET}.`);
    return found ?? null;
  };
  const values = {
    system,
    outlet,
    PD2: diesel || null,
    PR6: residual || null,
    ISC_D2: tax("ISC_D2o", diesel),
    ISC_R6: tax("ISC_R6o", residual),
  };
  const assumption = [...assumed].join(" ") || null;
  if (assumption) reader.warn(line, assumption);
  reader.add(BASE_FUELS, line, { ...values, assumption });
  if (coal) reader.add(BASE_VALUES, line, { name: "PCBo", value: coal });
}

export const FUEL_CUADRO: Cuadro = {
  name: "Precios iniciales de los combustibles",
  header: "sistema puntodeventa pd2o pr6o pcbo",
  read(reader) {
    const rows = fuelRows(reader);
    const repeats = rows.filter(
      (row) => rows.find(({ system }) => isSameName(system, row.system)) !== row,
    );
    for (const row of rows)
      addFuels(
        reader,
        row,
        repeats.length === 1 && repeats[0] === row ? omittedSystem(reader, rows) : undefined,
      );
  },
};
