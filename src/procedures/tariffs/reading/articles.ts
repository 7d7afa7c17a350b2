// The figures that a resolution of Precios en Barra prints in its sentences.
import { ANNUAL_TOLLS, BASE_VALUES, UNIT_TOLLS } from "../tables/price-tables";
import { RESIDUAL, STATED_VALUES, type StatedName } from "../tables/stated-tables";
import { readBeneficiaries, SPLITS_A_CHARGE } from "./beneficiaries";
import type { Cuadro, CuadroReader } from "./cuadro-reader";
import { decimalOf, figureOf } from "./figures";
import type { Line } from "./lines";

const FIGURE = String.raw`(\d{1,3}(?: \d{3})*[.,]\d+|\d+[.,]\d+)`;
const WHOLE = String.raw`(\d{1,3}(?:[ .,]\d{3})+)`;

/** Something printed outside any cuadro. */
export interface Passage {
  readonly cuadro: Cuadro;
  /** Where it starts, within one line. */
  readonly opening: RegExp;
  /** Most years have none. */
  readonly isRare?: boolean;
}

function passage(
  name: string,
  opening: RegExp,
  read: (reader: CuadroReader, line: Line) => void,
): Passage {
  return {
    opening,
    cuadro: { name, header: "", read: (reader) => read(reader, reader.block.start) },
  };
}

function baseValue(name: string, opening: RegExp, pattern: string): Passage {
  return passage(`Valor inicial ${name}`, opening, (reader, line) => {
    const printed = new RegExp(pattern).exec(reader.around.text)?.[1];
    const value = printed === undefined ? undefined : decimalOf(printed);
    if (value === undefined) reader.fail(line, `No se halla el valor de ${name}.`);
    else reader.add(BASE_VALUES, line, { name, value });
  });
}

function defined(name: string): Passage {
  return baseValue(
    name,
    new RegExp(`^(?:[-•] )?${name} ?[=:]`),
    String.raw`\b${name} ?[=:][^=:]{0,120}?igual a (?:S/\.? ?)?${FIGURE}`,
  );
}

/** Each pattern takes its figure with the unit that the table has it in. */
function stated(
  name: string,
  opening: RegExp,
  patterns: readonly (readonly [StatedName, string])[],
): Passage {
  return passage(name, opening, (reader, line) => {
    for (const [name, pattern] of patterns) {
      const printed = new RegExp(pattern).exec(reader.around.text)?.[1];
      const value =
        printed && (pattern.includes(WHOLE) ? figureOf(printed, "whole") : decimalOf(printed));
      if (typeof value !== "number")
        reader.fail(line, `No se halla el valor de ${name}. Escríbalo en ${STATED_VALUES.name}.`);
      else reader.add(STATED_VALUES, line, { name, value });
    }
  });
}

const ANNUAL_PAY = `en USD ${WHOLE} el monto de la Remuneración Anual`;

const STATED: readonly Passage[] = [
  stated(RESIDUAL, /F[íi]jese el Monto Espec[íi]fico/, [
    [RESIDUAL, `Monto Espec[íi]fico Residual,? que asciende a(?: la suma de)? (?:S/ ?)?${WHOLE}`],
  ]),
  stated("Costo de Racionamiento", /F[íi]jese el valor del Costo de Racionamiento/, [
    ["Costo de Racionamiento", `Costo de Racionamiento en ${FIGURE} ctm`],
  ]),
  stated("Remuneración anual de REP", /F[íi]jese en USD/, [
    ["RAG", `${ANNUAL_PAY} Garantizada`],
    ["RAA", `${ANNUAL_PAY} por Ampliaciones`],
  ]),
  stated("CVNC de Iquitos", /F[íi]jese el valor del Costo Variable No/, [
    ["CVNC", String.raw`\(CVNC\).{0,60}?Iquitos.{0,100}? en ${FIGURE} USD/MWh`],
  ]),
];

/** «… de la Ampliación N° 13 y la Ampliación N° 17 … cuyo valor es de 0,082 … y 0,191 …». */
function readExtensions(reader: CuadroReader, line: Line): void {
  const pairs = (sentence: RegExp, figure: RegExp): (readonly [string, string])[] => {
    const [, names = "", values = ""] = sentence.exec(reader.around.text) ?? [];
    const numbers = names.match(/\d+/g) ?? [];
    const figures = values.match(figure) ?? [];
    if (numbers.length > 0 && numbers.length === figures.length)
      return numbers.map(
        (number, at) => [`Ampliación ${number} de REP`, figures[at] ?? ""] as const,
      );
    reader.fail(
      line,
      `No se halla un valor para cada ampliación. Escríbalos en ${UNIT_TOLLS.name} y en ${ANNUAL_TOLLS.name}.`,
    );
    return [];
  };
  const unit =
    /Cargos? Unitarios? de las instalaciones de (las? Ampliaci.{0,150}?) del Contrato de Concesión de REP,? cuyos? valor(.{0,200}?)(?:respectivamente|, (?:el|los) cual)/;
  for (const [name, toll] of pairs(unit, /\d+[.,]\d+/g))
    reader.add(UNIT_TOLLS, line, {
      kind: "PCSPT",
      name,
      toll: decimalOf(toll) ?? null,
      formula: "SPT de REP",
      pending: "Sí",
    });
  const annual =
    /fija el Peaje de (las? Ampliaci.{0,150}?),? cuyos? valor(.{0,200}?)(?:respectivamente|\. )/;
  for (const [name, toll] of pairs(annual, /\d{1,3}(?:[ .,]\d{3})+/g))
    reader.add(ANNUAL_TOLLS, line, { name, toll: figureOf(toll, "whole") ?? null });
}

export const PASSAGES: readonly Passage[] = [
  ...["TCo", "IPMo", "Pcuo", "Palo", "PGNo"].map(defined),
  baseValue("DPo", /\* ?DP ?\//, String.raw`\* ?DP ?/ ?${FIGURE}`),
  {
    ...passage(
      "Cargos de las ampliaciones de REP",
      /Cargos? Unitarios? de las instalaciones/,
      readExtensions,
    ),
    isRare: true,
  },
  ...STATED,
  passage("Beneficiarios de los cargos", SPLITS_A_CHARGE, readBeneficiaries),
];

/** Each company's part in the Sistema Aislado Promedio (article 9 of 060-2017). */
export function averageWeights(text: string): (readonly [name: string, weight: number])[] {
  const list = /Sistema Aislado Promedio \(([^)]*)\)/.exec(text)?.[1] ?? "";
  return [
    ...list.matchAll(/(\d+(?:[.,]\d+)?) ?%[^%]*?Sistema Aislado (?:de )?(.+?)(?= y |,|$)/g),
  ].map(([, percent = "", name = ""]) => [name, decimalOf(`${percent}%`) ?? 0] as const);
}
