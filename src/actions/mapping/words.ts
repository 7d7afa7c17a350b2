import { withoutAccents } from "../../core/plain-text";
import { CONCEPTS } from "../../procedures/catalog";
import type { Concept } from "../../procedures/declarations/vocabulary";
import { textOf, type CellValue } from "../../tables/cells";
import { headerKey } from "../../tables/read/names";
import type { Field } from "../../tables/table";
import { remembering } from "./remembering";

const ABBREVIATIONS = new Map(
  Object.entries({
    codigo: "cod id codosi",
    numero: "nro num n no",
    cliente: "cli clte",
    empresa: "emp",
    tension: "tens",
    nivel: "niv nvl",
    tipo: "tip",
    energia: "ener energ energy",
    activa: "act",
    consumo: "cons",
    periodo: "per",
    fecha: "fec fch",
    documento: "doc",
    sistema: "sist",
    electrico: "elec elect",
    demanda: "dem",
    punto: "pto",
    suministro: "sum",
    usuario: "usu",
    ano: "anio",
  }).flatMap(([word, short]) => short.split(" ").map((one) => [one, word] as const)),
);

/** They add nothing to a name. Any other word may make it something else: "Energía reactiva". */
const NEUTRAL = new Set(
  "codigo numero total mensual activa facturado facturada facturados osinergmin y aaaamm yyyymm".split(
    " ",
  ),
);

/** With units set apart, however they were glued: "kWh_total", "ConsumoMWh". */
export function spaced(label: string): string {
  return withoutAccents(label)
    .replaceAll("_", " ")
    .replace(/(\bx|[×*]) ?1[ ,.']?000\b(?![ ,.']?\d)|\b10(\^3\b|³)/gi, " miles de ")
    .replace(
      /([kmg])[ -]?w[ .-]?h|kv(?!a)/gi,
      (unit) => ` ${unit.replace(/\W/g, "").toLowerCase()} `,
    );
}

export function wordsOf(label: string): string[] {
  const text = spaced(label.slice(0, 200).replace(/\(\d\)|\(columna \d+\)/g, " "))
    .replace(/\b[kmg]w\b/gi, " ")
    .replace(/([a-z])([A-Z])/g, "$1 $2");
  return (text.toLowerCase().match(/[a-z0-9]+/g) ?? [])
    .filter((word) => headerKey(word) !== "")
    .map((word) => ABBREVIATIONS.get(word) ?? word);
}

/** The same for two labels that say the same, in any order and whatever their units. */
export const nameKey: (label: string) => string = remembering((label: string) => {
  const words = wordsOf(label).filter((word) => !NEUTRAL.has(word));
  // "Energía del mes" is the energy.
  const isOfMonth = words.length > 1 && /(energia|consumo).*[ _]mes/i.test(withoutAccents(label));
  return [...new Set(words.filter((word) => !isOfMonth || word !== "mes"))].sort().join(" ");
});

/** Case, accents and spacing do not tell two values or two headers apart; signs and marks do. */
export function valueKey(cell: CellValue | undefined): string {
  return withoutAccents(textOf(cell))
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

export function spellingsOf({ header, aliases = [] }: Field): string[] {
  return [header, ...aliases];
}

const known = new WeakMap<Field, Concept[]>();

export function conceptsOf(field: Field): Concept[] {
  const find = (): Concept[] => {
    const own = spellingsOf(field).map(headerKey);
    return CONCEPTS.filter(({ ours }) => ours.some((name) => own.includes(headerKey(name))));
  };
  const concepts = known.get(field) ?? find();
  known.set(field, concepts);
  return concepts;
}
