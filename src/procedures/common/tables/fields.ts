import { FIRST_YEAR, LAST_YEAR } from "../../../core/calendar";
import { Problem } from "../../../tables/findings";
import type { Field, FieldType } from "../../../tables/table";
import { number } from "../../../tables/types/number";
import { code, text, choice } from "../../../tables/types/text";
import { COMMON_CODES } from "../finding-codes";
import { NATIONAL_AREA, PARTS } from "../rules/parts";

export const year: FieldType<number> = number({ whole: true, min: FIRST_YEAR, max: LAST_YEAR });

/** The bounds catch a misplaced separator and a rate given as dollars per sol. */
export const exchangeRate: FieldType<number> = number({
  min: 1,
  max: 20,
  demand: "debe estar entre 1 y 20 soles por dólar",
  format: "0.000#",
});

export const annualRate: FieldType<number> = number({
  percent: true,
  min: 0.0001,
  max: 0.9999,
  demand: "debe ser mayor que 0 y menor que 1 (para 12 % escriba 12% o 0.12)",
});

export function companyField(
  header: string,
  help: string,
  ...aliases: string[]
): Field<string, true> {
  return { header, aliases, help, type: code(4), required: true, codeList: "Empresas" };
}

/** 056-2020, 4.8 and 4.9. */
export const stage = {
  header: "Etapa",
  help: "Preliquidación (numeral 4.8) o Liquidación: da título a los resultados. Vacío: Liquidación.",
  type: choice(["Preliquidación", "Liquidación"]),
  required: false,
} as const;

export const comments = {
  header: "Comentarios",
  help: "Texto libre.",
  type: text(300),
  required: false,
} as const;

/** A later resolution may add areas, so one beyond today's is only questioned. */
const areaNumber: FieldType<number> = {
  ...number({ whole: true, min: 1, max: 999, demand: "debe ser el número de un Área de Demanda" }),
  review: (value) =>
    value > NATIONAL_AREA
      ? new Problem(
          COMMON_CODES.AREA_DESCONOCIDA,
          `Las Áreas de Demanda van de 1 a ${NATIONAL_AREA}, y aquí figura la ${value}. Confirme el número, también si se repite más abajo.`,
        )
      : undefined,
};

export const area = {
  header: "Área de Demanda",
  aliases: ["Área"],
  help: "Número del Área de Demanda, de 1 a 15.",
  type: areaNumber,
  required: true,
} as const;

export const part = {
  header: "Parte",
  aliases: ["Parte del Sistema Eléctrico Equivalente"],
  help: "MAT, AT (con la transformación MAT/AT) o MT (con la AT/MT).",
  type: choice(PARTS),
  required: true,
} as const;

/** Tolls can be negative; the bounds only catch a misplaced separator. */
export const toll = number({ digits: 10, decimals: 4, min: -100, max: 100, format: "0.0000" });
