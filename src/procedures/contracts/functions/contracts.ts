import { decimal } from "../../../core/decimal";
import { plain } from "../../../core/plain-text";
import { constant } from "../../../core/term";
import { dayText, periodText } from "../../../core/wording";
import { RECOVERY_YEARS } from "../../common/rules/costs";
import { INDICES } from "../../common/tables/indices";
import {
  amount,
  day,
  listOf,
  notNegative,
  numberThat,
  orBlank,
  period,
  positive,
  rate,
  refuse,
  word,
  years,
} from "../../declarations/functions/arguments";
import {
  annualRate,
  declare,
  declareTable,
  optional,
  ratesFor,
  required,
} from "../../declarations/functions/declare";
import { reassignedCost } from "../../sst";
import { releaseDoubt, staleness, UNADJUSTED } from "../checks/index-doubts";
import {
  lastDefinitive,
  lastRevisedMonth,
  looksUnadjusted,
  type IndexValue,
} from "../rules/price-index";
import { capitalised, sgtUnitToll } from "../rules/remuneration";

const fraction = numberThat(
  (value) => value > 0 && value <= 1,
  "debe ser mayor que 0 y no pasar de 1 (para 95 % escriba 95% o 0.95)",
);

const STATUSES = ["Definitivo", "Preliminar"] as const;
const status = word(
  (text) => STATUSES.find((each) => [plain(each), plain(each.charAt(0))].includes(plain(text))),
  STATUSES,
);

export const CAPITALIZAR = declare({
  name: "CAPITALIZAR",
  description:
    "Lleva un monto a una fecha posterior, sin redondear: monto × (1+im)^meses. Un saldo del SGT gana 14 meses; el de un Contrato SCT o BOOT, 12. Res. 056-2020, numeral 5.7.",
  parameters: [
    required("monto", amount, "Saldo o diferencia, con su signo."),
    required("meses", notNegative, "Meses que gana la Tasa Mensual."),
    annualRate,
  ],
  example: "187592,14",
  compute: (value, months, annual) =>
    capitalised(constant(value), constant(months), ratesFor(annual)),
});

export const PEAJE_UNITARIO_SGT = declare({
  name: "PEAJE_UNITARIO_SGT",
  description:
    "Peaje unitario de un Contrato SGT, en S/ por kW-mes y sin redondear: peaje × FM / máxima demanda. Indique la tasa, 12 %: sin ella divide entre 12, y da 5.4 % más. Procedimiento del SGT, numeral 5.6.f.",
  parameters: [
    required("peaje", amount, "Peaje anual, en soles."),
    required("maxima_demanda", positive, "Máxima demanda anual, en kW."),
    optional(
      "tasa",
      rate,
      undefined,
      "Escriba 12% (artículo 79 de la LCE) para obtener el peaje como lo fija Osinergmin. Si se omite, no usa FM: divide entre 12.",
    ),
  ],
  example: "34491392,6220570,0.12",
  compute: (toll, demand, annual) =>
    sgtUnitToll(
      constant(toll),
      constant(demand),
      annual === undefined ? undefined : ratesFor(annual),
    ),
});

export const CMA_REASIGNADO = declare({
  name: "CMA_REASIGNADO",
  description:
    "CMA de un proyecto reasignado que toca a un titular, en USD: (FA × inversión + COyM) × FAXC × IPPt / IPP0 × alícuota, con el factor a cuatro decimales. Res. 056-2020, numeral 4.6.c.",
  parameters: [
    required("inversion", notNegative, "Inversión máxima aprobada, en USD."),
    required("coym", notNegative, "COyM anual máximo aprobado, en USD."),
    required("faxc", fraction, "Factor de ajuste por competencia."),
    required("ipp_t", positive, "Índice WPSFD4131 de la revisión."),
    required("ipp_0", positive, "Índice del mes de la manifestación de interés."),
    optional("alicuota", fraction, 1, "Parte que toca al titular. Si se omite, 100 %."),
    optional("plazo", years, RECOVERY_YEARS, "Años de recuperación. Si se omite, 30."),
    annualRate,
  ],
  example: "2000000,60000,0.95,240.998,222.791",
  compute: (investment, upkeep, factor, index, initial, share, span, annual) =>
    reassignedCost({
      investment: constant(investment),
      upkeep: constant(upkeep),
      competitionFactor: constant(factor),
      index: constant(index),
      initialIndex: constant(initial),
      share: constant(share),
      years: constant(span),
      annual: constant(annual),
    }),
});

function seriesOf(
  periods: readonly (number | null)[],
  values: readonly (number | null)[],
  statuses: readonly IndexValue["status"][] | undefined,
): IndexValue[] {
  if (values.length !== periods.length || (statuses && statuses.length !== periods.length))
    refuse("periodos", "no tiene tantas celdas como los otros rangos. Iguálelos.");
  const series = periods.flatMap((month, position) => {
    const value = values[position] ?? null;
    if ((month === null) !== (value === null))
      refuse("indices", `al valor ${position + 1} le falta el periodo o el índice.`);
    return month === null || value === null
      ? []
      : [{ period: month, value, status: statuses?.[position] ?? null }];
  });
  if (new Set(series.map((month) => month.period)).size < series.length)
    refuse("periodos", "repite un mes. Deje una sola serie.");
  return series;
}

export const IPP_DEFINITIVO = declareTable({
  name: "IPP_DEFINITIVO",
  description:
    "Último índice definitivo a una fecha. Da tres celdas: índice, mes (AAAAMM) y advertencia, si la hay. El BLS revisa cada mes cuatro meses después de publicarlo. Res. 056-2020, numeral 5.2.d.",
  parameters: [
    required("fecha", day, "Fecha de la revisión."),
    required(
      "periodos",
      listOf(orBlank(period, null)),
      "Meses de la serie WPSFD4131, como AAAAMM o fechas.",
    ),
    required("indices", listOf(orBlank(positive, null)), "Índice de cada mes."),
    optional(
      "estados",
      listOf(orBlank(status, null)),
      undefined,
      `${INDICES.fields.status.help} Sin estado, los cuatro últimos meses son preliminares.`,
    ),
  ],
  example: "DATE(2019,4,1),{201809,201810,201902},{204.4,205.1,207}",
  compute(date, periods, values, statuses) {
    const series = seriesOf(periods, values, statuses);
    const month =
      lastDefinitive(series, date) ??
      refuse(
        "indices",
        `ningún mes consta como definitivo al ${dayText(date)}. Incluya ${periodText(lastRevisedMonth(date))} y los cuatro meses siguientes.`,
      );
    const doubts = [
      looksUnadjusted(series) ? UNADJUSTED : undefined,
      staleness(month, date) ?? releaseDoubt(date),
    ];
    return [[decimal(month.value), decimal(month.period), doubts.filter(Boolean).join(" ")]];
  },
});
