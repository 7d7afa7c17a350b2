import { decimal, sumBy } from "../../../core/decimal";
import { groupBy, keyOf } from "../../../core/grouping";
import { plain } from "../../../core/plain-text";
import { dayText, quoted } from "../../../core/wording";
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
import { ACTA_FIELDS, checkActaOrder, checkActas } from "./acta-fields";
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
    help: "Factor de ajuste por competencia; por ejemplo, 0.95 o 95%.",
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
    help: "Parte del CMA que toca a este titular, en porcentaje con dos decimales. Vacío: 100 %.",
    type: fraction,
    ...OPTIONAL,
  },
  start: {
    header: "Fecha de Alta",
    help: "Primer día en servicio, según su Acta de Verificación, o desde el que rige esta alícuota.",
    type: date,
    required: true,
  },
  end: {
    header: "Fecha de Baja",
    help: "Primer día fuera de servicio, o sin esta alícuota. Vacío: sigue operando.",
    type: date,
    ...OPTIONAL,
  },
  ...ACTA_FIELDS,
} as const;

export type Project = Row<typeof FIELDS>;

const COMMON_TO_HOLDERS = [
  "investment",
  "upkeep",
  "competitionFactor",
  "initialIndex",
  "years",
  "rate",
  "startActa",
] as const;

type Rows = readonly [Project, ...Project[]];

export function projectKey(row: Pick<Project, "area" | "part" | "element">): string {
  return keyOf(row.area, row.part, plain(row.element));
}

function checkCommon(rows: Rows, findings: Findings): void {
  const [first] = rows;
  for (const row of rows) {
    const field = COMMON_TO_HOLDERS.find((key) => row[key] !== first[key]);
    const message = `La fila ${first.line} da otro valor para el mismo proyecto. Repita los datos de todo el proyecto en la fila de cada titular: solo cambian la alícuota y las fechas en que rige.`;
    if (field) findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, field), message, first);
  }
}

/** A holder that hands its share over has no Acta de Baja: one that came late would pay both holders. */
function checkEndActas(rows: Rows, end: number, findings: Findings): void {
  const acta = rows.find((row) => row.end === end)?.endActa ?? null;
  for (const row of rows.filter((one) => one.endActa !== (one.end === end ? acta : null))) {
    const message =
      "El Acta de Baja es de todo el proyecto. Ponga la misma fecha en las filas que terminan con él, y ninguna en las de un titular que lo cede.";
    findings.add(COMMON_CODES.CAMPO_CONDICIONAL, locate(row, "endActa"), message);
  }
}

/** On every day from the project's alta to its baja. The first day that fails stands for the rest. */
function checkShares(rows: Rows, end: number, findings: Findings): void {
  const days = [...new Set(rows.flatMap((row) => [row.start, row.end ?? end]))]
    .filter((day) => day < end)
    .sort((a, b) => a - b);
  const states = days.map((day) => {
    const held = rows.filter((row) => row.start <= day && day < (row.end ?? Infinity));
    return { day, held, total: sumBy(held, (row) => row.share ?? 1) };
  });
  const twice = states
    .flatMap(({ held }) => [...groupBy(held, (row) => row.holder).values()])
    .find((own) => own.length > 1);
  if (twice?.[1]) {
    const message = `La fila ${twice[0].line} ya da la alícuota de ${twice[0].holder} en esas fechas. Si cambió, la baja de una fila debe ser el alta de la otra.`;
    return findings.add("FILA_DUPLICADA", locate(twice[1], "start"), message, twice[0]);
  }
  const odd = states.find(({ total }) => total.gt(1)) ?? states.find(({ total }) => total.lt(1));
  if (!odd) return;
  const { day, held, total } = odd;
  const [since, dates] =
    days.length > 1
      ? [
          ` desde el ${dayText(day)}`,
          " Si cambió de titular, la baja de uno debe ser el alta del otro.",
        ]
      : ["", ""];
  findings.add(
    total.gt(1) ? SST_CODES.ALICUOTAS_EXCESIVAS : SST_CODES.ALICUOTAS_INCOMPLETAS,
    locate(held[0] ?? rows[0], "share"),
    `Las alícuotas de ${quoted(rows[0].element)} suman ${total.times(100).toFixed()} % y no 100 %${since}. Corríjalas${total.gt(1) ? "" : " o agregue al titular que falta"}.${dates}`,
  );
}

function checkProject(rows: Rows, findings: Findings): void {
  const end = Math.max(...rows.map((row) => row.end ?? Infinity));
  checkCommon(rows, findings);
  // A later holder's row starts after the project's Acta.
  checkActaOrder(
    rows.reduce((first, row) => (row.start < first.start ? row : first)),
    findings,
  );
  checkEndActas(rows, end, findings);
  checkShares(rows, end, findings);
}

/** 6.4.2.a: a percentage with two decimals. */
function checkShareDecimals(row: Project, findings: Findings): void {
  const percent = decimal(row.share ?? 1).times(100);
  if (percent.decimalPlaces() <= 2) return;
  const message = `La alícuota es ${percent.toFixed()} % y se presenta con dos decimales (numeral 6.4.2.a). Redondéela, cuidando que las del proyecto sumen 100 %.`;
  findings.add("DECIMALES", locate(row, "share"), message);
}

export const REASSIGNED = defineTable({
  name: "Reasignados",
  title: "Proyectos reasignados",
  description:
    "Proyectos reasignados por el D. S. 018-2021-EM, con una fila por titular y alícuota. No los repita en CMA (numeral 4.6.c).",
  key: ["area", "holder", "part", "element", "start"],
  fields: FIELDS,
  checkRow(row, findings) {
    checkService(row, findings);
    checkActas(row, findings);
    checkShareDecimals(row, findings);
  },
  check(rows, findings) {
    const projects = groupBy(rows, projectKey);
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
