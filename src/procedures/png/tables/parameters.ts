import type { Field } from "../../../tables/table";
import { period } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { code, yesOrNo } from "../../../tables/types/text";
import { ENERGY_UNIT, POWER_UNIT } from "./fields";

function barPrice(of: string, unit: string): Field<number, false> {
  return {
    header: `Precio en Barra de ${of}`,
    help: `Se necesita para los precios de una revisión trimestral: el de Lima desde el mes t+1, en ${unit}. Vacío: el de PreciosLima.`,
    type: number({ min: 0.01, max: 500 }),
    required: false,
  };
}

function adjustment(of: string, unit: string): Field<number, false> {
  return {
    header: `Ajuste del PNG de ${of}`,
    help: `Se suma al precio en la Barra de Referencia, en ${unit} (numeral 5.4). Vacío: sin ajuste.`,
    type: number({ min: -100, max: 100, format: "0.00##" }),
    required: false,
  };
}

export const PNG_PARAMETERS = {
  month: {
    header: "Mes t",
    help: "Como AAAAMM. Enero, abril, julio y octubre: revisión trimestral. Otro mes: solo Transferencias Mensuales.",
    type: period,
    required: true,
  },
  powerPrice: barPrice("Potencia", POWER_UNIT),
  peakPrice: barPrice("Energía HP", ENERGY_UNIT),
  offPeakPrice: barPrice("Energía HFP", ENERGY_UNIT),
  powerAdjustment: adjustment("Potencia", POWER_UNIT),
  peakAdjustment: adjustment("Energía HP", ENERGY_UNIT),
  offPeakAdjustment: adjustment("Energía HFP", ENERGY_UNIT),
  company: {
    header: "Distribuidora",
    aliases: ["Empresa"],
    help: "Para calcular solo los saldos de una distribuidora, su código. Vacío: todas.",
    type: code(4),
    required: false,
  },
  useLatest: {
    header: "Usar la última información disponible",
    help: "Sí: un mes que una distribuidora no reportó se completa con su último reporte, y se marca. No (o vacío): es un error.",
    type: yesOrNo,
    required: false,
  },
  deductEarlier: {
    header: "Descontar transferencias previas a la revisión",
    help: "Sí (o vacío): el Saldo Mensual resta también las anteriores a la revisión que ella no descontó, para no pagarlas dos veces. No: solo las posteriores, a la letra del numeral 6.3.b.",
    type: yesOrNo,
    required: false,
    byDefault: "Sí",
    formerly: "No",
  },
  smallestPayerFirst: {
    header: "Empezar por la aportante menor",
    help: "Decide quién paga a quién, no cuánto aporta o recibe cada una. Sí (o vacío): de la menor a la mayor, como en los cuadros de Osinergmin. No: de la mayor a la menor.",
    type: yesOrNo,
    required: false,
    byDefault: "Sí",
    formerly: "No",
  },
  factorPlaces: {
    header: "Decimales del factor de reajuste",
    help: "Los que indique la resolución trimestral. Vacío: no se redondea.",
    type: number({ whole: true, min: 1, max: 10 }),
    required: false,
  },
} as const;
