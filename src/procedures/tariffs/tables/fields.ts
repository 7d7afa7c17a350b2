import { quoted } from "../../../core/wording";
import { Problem } from "../../../tables/findings";
import type { Field, FieldType, Filled } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { text } from "../../../tables/types/text";
import { area as demandArea, toll } from "../../common/tables/fields";

// Fields that several tariff tables share.

export function needed<T>(
  header: string,
  help: string,
  type: FieldType<T>,
  ...aliases: string[]
): Field<T, true> {
  return { header, aliases, help, type, required: true };
}

export function spare<T>(header: string, help: string, type: FieldType<T>): Field<T, false> {
  return { header, help, type, required: false, affectsResult: true };
}

export function perBlock<F extends Field>(field: F): F {
  return { ...field, help: `${field.help} Vacío: repite lo de arriba.`, oncePerBlock: true };
}

export const name: FieldType<string> = text(150);
export const price = number({ decimals: 2, min: 0.01, max: 500 });
export const fuelPrice = number({ min: 0, max: 200 });
export const share = number({ decimals: 4, min: 0, max: 1 });
export const nearOne = number({ decimals: 4, min: 0.5, max: 2 });
export const wholeSoles = number({ min: 0, format: "#,##0" });

// The bounds tell 225,333 from 225 333.
export const priceIndex = number({ min: 10, max: 5000, format: "0.000###" });
export const aluminium = number({ min: 300, max: 20_000, format: "#,##0.000#" });

/** The isolated systems have no bar: Cuadro 1 lists each company at this level. */
export const ISOLATED = "MT";

/** "220", "22.9" or "MT". */
export function voltageOf(cell: Filled): string | undefined {
  const given = String(cell).toUpperCase().replace("KV", "").replace(",", ".").trim();
  if (given === ISOLATED) return given;
  return Number(given) > 0 ? String(Number(given)) : undefined;
}

export const voltage = needed("Tensión kV", "220, 22.9 o, en un sistema aislado, MT.", {
  ...text(10),
  readerFor: () => (cell) =>
    voltageOf(cell) ??
    new Problem("VALOR_NO_PERMITIDO", `${quoted(cell)} no es una tensión. Escriba los kV o MT.`),
});

export const area = needed("Área", demandArea.help, demandArea.type, demandArea.header);
export const holder = needed("Titulares", "Nombre del titular.", name, "Titular");

export function coefficient(letter: string, weighs: string): Field<number, true> {
  return needed(`Coef. ${letter}`, `Peso ${weighs}.`, share);
}

export const INDEX_WEIGHTS = ["a", "b", "c", "d"] as const;
export const indexWeights = {
  a: coefficient("a", "del tipo de cambio"),
  b: coefficient("b", "del IPM"),
  c: coefficient("c", "del cobre"),
  d: coefficient("d", "del aluminio"),
};

function accumulated(level: string): Field<number, true> {
  return {
    ...needed(`Acumulado en ${level}`, "En ctm S/ por kWh. Un guion es cero.", toll, level),
    unit: "ctm S/ por kWh",
  };
}

export const tollsByLevel = {
  MAT: accumulated("MAT"),
  AT: accumulated("AT"),
  MT: accumulated("MT"),
};

export const LEVELS = ["MAT", "MAT/AT", "AT", "AT/MT"] as const;
export type Level = (typeof LEVELS)[number];

export function byLevel(what: string, type: FieldType<number>): Record<Level, Field<number, true>> {
  const field = (level: Level): Field<number, true> => needed(level, `${what} en ${level}.`, type);
  return { MAT: field("MAT"), "MAT/AT": field("MAT/AT"), AT: field("AT"), "AT/MT": field("AT/MT") };
}
