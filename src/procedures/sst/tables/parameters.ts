import { annualRate, exchangeRate, stage, year } from "../../common/tables/fields";
import { Problem } from "../../../tables/findings";
import type { FieldType, Filled } from "../../../tables/table";
import { choice, code, yesOrNo } from "../../../tables/types/text";
import { quoted } from "../../../core/wording";

function readAreas(cell: Filled): string | Problem {
  const areas = String(cell)
    .split(/[\s,;y]+/)
    .filter(Boolean);
  if (areas.length > 0 && areas.every((area) => /^\d{1,3}$/.test(area)))
    return areas.map(Number).join("; ");
  return new Problem(
    "VALOR_NO_PERMITIDO",
    `${quoted(cell)} no es una lista de áreas. Sepárelas con punto y coma: 6; 7.`,
  );
}

const areaList: FieldType<string> = {
  ...code(100),
  description: "números separados por punto y coma",
  readerFor: () => readAreas,
};

export function areasOf(list: string): number[] {
  return list.split("; ").map(Number);
}

export const SST_PARAMETERS = {
  year: {
    header: "Año de liquidación",
    help: "Año en que se liquida; por ejemplo, 2019 liquida enero a diciembre de 2018.",
    type: year,
    required: true,
  },
  firstYear: {
    header: "Inicio del periodo tarifario",
    help: "Año en cuyo mayo empezó el Periodo Tarifario que se liquida; por ejemplo, 2017 para las liquidaciones de 2018 a 2021.",
    type: year,
    required: true,
  },
  rate: {
    header: "Tasa anual",
    help: "Tasa de actualización del artículo 79 de la LCE. Vacío: 12 %.",
    type: annualRate,
    required: false,
  },
  areas: {
    header: "Áreas de Demanda",
    aliases: ["Área de Demanda", "Áreas", "Área"],
    help: "Para liquidar solo algunas: 6; 7. Vacío: todas.",
    type: areaList,
    required: false,
  },
  holder: {
    header: "Titular",
    help: "Para liquidar un solo titular, su código. Vacío: todos.",
    type: code(60),
    required: false,
  },
  chargeRate: {
    header: "Tipo de cambio del cargo unitario",
    help: "Para una Preliquidación. Vacío: el del último día hábil de marzo (numeral 5.7.g).",
    type: exchangeRate,
    required: false,
  },
  discountDemand: {
    header: "Descontar la demanda del cargo unitario",
    help: "Sí: la demanda de mayo a abril se descuenta con la Tasa Mensual. No (o vacío): se suma, como dice el numeral 5.7.b.",
    type: yesOrNo,
    required: false,
  },
  shareByCost: {
    header: "Repartir el saldo según el CMA",
    help: "Sí: el saldo total de cada titular se reparte entre sus partes en proporción al CMA. No (o vacío): cada parte lleva su saldo.",
    type: yesOrNo,
    required: false,
  },
  stage,
  lateActas: {
    header: "Meses anteriores a un Acta tardía",
    help: "La Norma no los reconoce. Vacío: solo se informan. Si no, entran en el saldo acumulado, con o sin la Tasa Mensual.",
    type: choice(["Solo informar", "Incluir sin intereses", "Incluir con intereses"]),
    required: false,
  },
} as const;
