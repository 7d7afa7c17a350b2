import { Decimal, decimal } from "../../../core/decimal";
import { groupBy, keyOf } from "../../../core/grouping";
import { plain } from "../../../core/plain-text";
import { quoted } from "../../../core/wording";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { defineTable, type Row } from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { text } from "../../../tables/types/text";
import { COMMON_CODES } from "../../common/finding-codes";
import { exchangeRate, area, part } from "../../common/tables/fields";
import {
  checkService,
  dollars,
  fraction,
  OPTIONAL,
  ownRate,
  priceIndex,
  recoveryYears,
  tariffYear,
} from "../../common/tables/investment-fields";
import { SST_CODES } from "../finding-codes";
import { holder } from "./fields";

const FIELDS = {
  area,
  holder,
  part,
  element: {
    header: "Proyecto",
    help: "Nombre del proyecto, igual en la fila de cada titular.",
    type: text(200),
    required: true,
  },
  investment: {
    header: "Inversión máxima (USD)",
    help: "La de todo el proyecto, aprobada por Osinergmin, antes del FAXC.",
    type: dollars,
    required: true,
  },
  upkeep: {
    header: "COyM máximo (USD)",
    help: "El anual de todo el proyecto, antes del FAXC.",
    type: dollars,
    required: true,
  },
  competitionFactor: {
    header: "FAXC",
    help: "Factor de ajuste por competencia: 0.95 o 95%.",
    type: fraction,
    required: true,
  },
  initialIndex: {
    header: "IPP inicial",
    help: "WPSFD4131 definitivo en el mes de la manifestación de interés.",
    type: priceIndex,
    required: true,
  },
  years: {
    ...recoveryYears,
    help: "Años de recuperación vigentes en la manifestación de interés. Vacío: 30.",
  },
  rate: { ...ownRate, help: "Tasa vigente en la manifestación de interés. Vacío: 12 %." },
  share: {
    header: "Alícuota",
    help: "Parte del CMA que toca a este titular. Vacío: 100 %.",
    type: fraction,
    ...OPTIONAL,
  },
  start: {
    header: "Fecha de Alta",
    help: "Primer día en servicio, según su Acta de Verificación.",
    type: date,
    required: true,
  },
  end: {
    header: "Fecha de Baja",
    help: "Primer día fuera de servicio. Vacío: sigue operando.",
    type: date,
    ...OPTIONAL,
  },
} as const;

export type Project = Row<typeof FIELDS>;

const COMMON_TO_HOLDERS = [
  "investment",
  "upkeep",
  "competitionFactor",
  "initialIndex",
  "years",
  "rate",
  "start",
  "end",
] as const;

function checkProject(rows: readonly [Project, ...Project[]], findings: Findings): void {
  const [first] = rows;
  for (const row of rows) {
    checkService(row, findings);
    const field = COMMON_TO_HOLDERS.find((key) => row[key] !== first[key]);
    const message = `La fila ${first.line} da otro valor para el mismo proyecto. Repita los datos de todo el proyecto en la fila de cada titular: solo cambia la alícuota.`;
    if (field) findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, field), message, first);
  }
  const total = Decimal.sum(...rows.map((row) => decimal(row.share ?? 1)));
  if (total.eq(1)) return;
  findings.add(
    total.gt(1) ? SST_CODES.ALICUOTAS_EXCESIVAS : SST_CODES.ALICUOTAS_INCOMPLETAS,
    locate(first, "share"),
    `Las alícuotas de ${quoted(first.element)} suman ${total.times(100).toFixed()} % y no 100 %. Corríjalas${total.gt(1) ? "" : " o agregue al titular que falta"}.`,
  );
}

export const REASSIGNED = defineTable({
  name: "Reasignados",
  title: "Proyectos reasignados",
  description:
    "Proyectos reasignados por el D. S. 018-2021-EM, con una fila por titular. No los repita en CMA (numeral 4.6.c).",
  key: ["area", "holder", "part", "element"],
  fields: FIELDS,
  check(rows, findings) {
    const projects = groupBy(rows, (row) => keyOf(row.area, row.part, plain(row.element)));
    for (const project of projects.values()) checkProject(project, findings);
  },
});

export const REASSIGNED_REVISIONS = defineTable({
  name: "RevisionesReasignados",
  title: "Revisiones de los proyectos reasignados",
  description:
    "Índice y tipo de cambio de cada año tarifario, comunes a todos los proyectos (numeral 5.2.g).",
  key: ["year"],
  fields: {
    year: tariffYear,
    index: {
      header: "IPP",
      help: "Último WPSFD4131 definitivo al publicarse los peajes de ese año.",
      type: priceIndex,
      required: true,
    },
    rate: {
      header: "Tipo de Cambio",
      help: "Con el que el CMA de ese año pasa a soles.",
      type: exchangeRate,
      required: true,
    },
  },
});
