import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { defineTable, type Row, type RowOf } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { number } from "../../../tables/types/number";
import { choice, text } from "../../../tables/types/text";
import { COMMON_CODES } from "../../common/finding-codes";
import { exchangeRate, year } from "../../common/tables/fields";
import {
  checkService,
  dollars,
  facility,
  fraction,
  OPTIONAL,
  ownRate,
  priceIndex,
  recoveryYears,
  tariffYear,
} from "../../common/tables/investment-fields";

const FIELDS = {
  facility,
  name: {
    header: "Nombre",
    aliases: ["Nombre de la Instalación"],
    help: "Texto libre.",
    type: text(200),
    required: false,
  },
  regime: {
    header: "Régimen",
    help: "SGT, SCT, BOOT o Ampliación (de un Contrato BOOT).",
    type: choice(["SGT", "SCT", "BOOT", "Ampliación"]),
    required: true,
  },
  investment: {
    header: "Inversión (USD)",
    aliases: ["VNR (USD)", "CI (USD)"],
    help: "CI o VNR del contrato, sin actualizar; tras una auditoría, el definitivo.",
    type: dollars,
    required: true,
  },
  upkeep: {
    header: "COyM (USD)",
    help: "Monto anual, sin actualizar. Vacío si es un porcentaje.",
    type: dollars,
    ...OPTIONAL,
  },
  initialIndex: {
    header: "IPP inicial",
    help: "Índice base del contrato (WPSSOP3500 o WPSFD4131).",
    type: priceIndex,
    required: true,
  },
  years: recoveryYears,
  rate: ownRate,
  start: {
    header: "Fecha de POC",
    help: "Puesta en Operación Comercial: primer día en servicio.",
    type: date,
    required: true,
  },
  end: {
    header: "Fecha de fin",
    help: "Primer día fuera de la concesión. Vacío: sigue vigente.",
    type: date,
    ...OPTIONAL,
  },
  upkeepShare: {
    header: "Porcentaje de COyM",
    help: "COyM como porcentaje de la inversión actualizada: 3% o 0.03.",
    // A 1 meant as 1 % would otherwise charge the whole investment every year.
    type: number({
      percent: true,
      min: 0.0001,
      max: 0.2,
      demand: "debe ser mayor que 0 y no pasar de 20 % (para 3 % escriba 3% o 0.03)",
    }),
    ...OPTIONAL,
  },
  interval: {
    header: "Años entre revisiones",
    help: "Vacío: 4 en un BOOT o su Ampliación; 1 en los demás.",
    type: number({ whole: true, min: 1, max: 30 }),
    ...OPTIONAL,
  },
  firstRevision: {
    header: "Primera revisión",
    help: "Su año tarifario. Vacío: el de la POC si son anuales; si no, un intervalo después.",
    type: year,
    ...OPTIONAL,
  },
  exchangeDay: {
    header: "Día del tipo de cambio",
    help: "Se usa el último día hábil antes de este día del mes siguiente; 1 da el cierre del mes. Vacío: 15.",
    type: number({ whole: true, min: 1, max: 28 }),
    ...OPTIONAL,
  },
  payer: {
    header: "Remunerada por",
    help: "Solo en un BOOT o su Ampliación: Demanda o Generación.",
    type: choice(["Demanda", "Generación"]),
    ...OPTIONAL,
  },
  upkeepIndex: {
    header: "IPP inicial del COyM",
    aliases: ["IPP inicial COyM", "IPP0 del COyM", "IPP base del COyM"],
    help: "Solo si el COyM es un monto con su propio índice base. Vacío: el IPP inicial.",
    type: priceIndex,
    // Not OPTIONAL: a table older than this column may have a header like it, and must still be read.
    required: false,
  },
  monthlyRate: {
    header: "Tasa mensual",
    help: "Solo si el contrato fija una propia (numeral 4.23). Vacío: (1 + Tasa)^(1/12) − 1.",
    type: number({
      percent: true,
      min: 0.0001,
      max: 0.05,
      format: "0.0000%",
      demand: "debe ser mayor que 0 y no pasar de 5 % al mes (para 1 % escriba 1% o 0.01)",
    }),
    required: false,
  },
  demandShare: {
    header: "Asignado a la demanda",
    help: "Solo en un Contrato SCT que la demanda paga en parte: su porcentaje del CMA (numeral 4.15.c). Vacío: 100 %.",
    type: fraction,
    required: false,
  },
} as const;

export type Contract = Row<typeof FIELDS>;

export function isBoot({ regime }: Contract): boolean {
  return regime === "BOOT" || regime === "Ampliación";
}

function checkContract(row: Contract, findings: Findings): void {
  checkService(row, findings);
  if ((row.upkeep === null) === (row.upkeepShare === null)) {
    const message =
      "Indique el COyM de una sola manera: como monto (0 si no lo hay) o como porcentaje.";
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, "upkeep"), message);
  }
  if (row.upkeepIndex !== null && row.upkeepShare !== null) {
    const message =
      "Un COyM en porcentaje sigue a la inversión y no tiene índice propio. Deje vacía esta celda o indique el COyM como monto.";
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, "upkeepIndex"), message);
  }
  if (row.demandShare !== null && row.demandShare !== 1 && row.regime !== "SCT") {
    const message =
      "Solo un Contrato SCT se asigna en parte a la demanda (numeral 4.15.c). Deje vacía la celda o corrija el régimen.";
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, "demandShare"), message);
  }
  if (isBoot(row) ? row.payer === null : row.payer === "Generación") {
    const message = isBoot(row)
      ? "Falta indicar quién remunera esta instalación. En «Remunerada por», escriba Demanda o Generación."
      : "Solo un BOOT o su Ampliación se liquida como pagado por la generación. Deje vacía la celda o corrija el régimen.";
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, "payer"), message);
  }
}

export const CONTRACTS = defineTable({
  name: "Contratos",
  title: "Contratos de concesión",
  description: "Una fila por instalación. Lo que diga su contrato prevalece sobre la Norma.",
  key: ["facility"],
  fields: FIELDS,
  checkRow: checkContract,
});

export const REVISIONS = defineTable({
  name: "Revisiones",
  title: "Revisiones de cada contrato",
  description:
    "Una fila por instalación y año tarifario en servicio, incluido el que empieza en mayo del año de liquidación.",
  key: ["facility", "year"],
  fields: {
    facility,
    year: tariffYear,
    index: {
      header: "IPP",
      help: "Índice WPSFD4131 de la revisión. Vacío: ese año no hay revisión, o se toma de Indices.",
      type: priceIndex,
      ...OPTIONAL,
    },
    included: {
      header: "Saldo incluido (USD)",
      help: "Saldo capitalizado que la liquidación de ese año sumó al CTT o CMA. Vacío: cero.",
      type: number({ format: "#,##0.00" }),
      ...OPTIONAL,
    },
    income: {
      header: "Ingreso Tarifario (Soles)",
      help: "Monto anual fijado. En un año incompleto: el de los meses en servicio en el SGT; el del año completo en los demás. Vacío: cero.",
      type: number({ format: "#,##0.00" }),
      ...OPTIONAL,
    },
    rate: {
      header: "Tipo de Cambio",
      help: "Solo en un Contrato SCT con Ingreso Tarifario: el de la fijación que lo determinó.",
      type: exchangeRate,
      ...OPTIONAL,
    },
    day: {
      header: "Fecha de revisión",
      help: "Con el IPP vacío, se toma de Indices el último definitivo a esta fecha.",
      type: date,
      ...OPTIONAL,
    },
  },
});

export type Revision = RowOf<typeof REVISIONS>;
