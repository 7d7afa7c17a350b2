import { number } from "../../../tables/types/number";
import { code, yesOrNo } from "../../../tables/types/text";
import { exchangeRate, year, stage } from "../../common/tables/fields";

export const CONTRACT_PARAMETERS = {
  year: {
    header: "Año de liquidación",
    help: "Año en que se liquida; por ejemplo, 2019 liquida enero a diciembre de 2018.",
    type: year,
    required: true,
  },
  settingRate: {
    header: "Tipo de cambio de la fijación",
    help: "Con el que la remuneración del siguiente año tarifario pasa a soles.",
    type: exchangeRate,
    required: true,
  },
  roundFactor: {
    header: "Redondear el factor de actualización",
    help: "Sí (o vacío): IPP / IPP inicial va con cuatro decimales. No: sin redondear.",
    type: yesOrNo,
    required: false,
  },
} as const;

export const REPEAT_NOTES = {
  header: "Repetir las notas al proyectar",
  help: "No (o vacío): un mes proyectado repite solo las facturas del último, y sus notas de crédito o débito cuentan una vez. Sí: las repite también.",
  byDefault: "No",
  formerly: "Sí",
  type: yesOrNo,
  required: false,
} as const;

export const SGT_PARAMETERS = {
  year: {
    ...CONTRACT_PARAMETERS.year,
    help: "Año en que se liquida; por ejemplo, 2019 liquida marzo de 2018 a febrero de 2019.",
  },
  stage: {
    ...stage,
    help: "En la Preliquidación, enero y febrero sin facturas repiten el último mes facturado. Vacío: Liquidación.",
  },
  settingRate: CONTRACT_PARAMETERS.settingRate,
  maximumDemand: {
    header: "Máxima demanda (kW)",
    help: "Máxima demanda anual proyectada que paga el peaje, en kW y no en MW.",
    type: number({
      min: 100_000,
      max: 100_000_000,
      format: "#,##0",
      demand: "debe estar en kW, entre 100,000 y 100,000,000",
    }),
    required: true,
  },
  company: {
    header: "Código de la concesionaria",
    help: "Código NTCSE de tres letras, para el Anexo 1.",
    type: code(3),
    required: false,
  },
  roundFactor: CONTRACT_PARAMETERS.roundFactor,
  useMonthlyFactor: {
    header: "Mensualizar el peaje con FM",
    help: "Sí (o vacío): el peaje anual se multiplica por el FM de la tasa legal, como lo fija Osinergmin. No: se divide entre 12, lo que da 5.4 % más.",
    byDefault: "Sí",
    formerly: "No",
    type: yesOrNo,
    required: false,
  },
  useLegalRate: {
    header: "FM del peaje con la tasa legal",
    help: "Sí (o vacío): el FM del peaje unitario es el de 12 %, aunque el contrato tenga otra tasa. No: el de la tasa de cada contrato.",
    byDefault: "Sí",
    formerly: "No",
    type: yesOrNo,
    required: false,
  },
  repeatNotes: REPEAT_NOTES,
} as const;

/** For the contracts of 056-2020: SCT and BOOT. */
export const SECONDARY_PARAMETERS = {
  ...CONTRACT_PARAMETERS,
  firstYear: {
    header: "Inicio del periodo del nuevo peaje",
    help: "Año en que empezó el Periodo Tarifario donde regirá el nuevo peaje. Vacío: 2017, 2021, 2025, etc.",
    type: year,
    required: false,
  },
  carryBalance: {
    header: "Capitalizar el saldo",
    help: "Sí (o vacío): el saldo gana un año de Tasa Anual, pues el CMA o CTT que lo recibe vence un año después. No: se suma tal cual.",
    type: yesOrNo,
    required: false,
  },
  stage,
} as const;

export const BOOT_PARAMETERS = { ...SECONDARY_PARAMETERS, repeatNotes: REPEAT_NOTES } as const;
