import type { TableDefinition } from "../../tables/table";
import {
  needed,
  optional,
  unneeded,
  type Draft,
  type Guide,
  type Need,
} from "../declarations/guide";
import { PNG_CODES } from "./finding-codes";
import { scheduleOf } from "./rules/schedule";
import { BAR_FACTORS, EXECUTED_BALANCES, PRICES_IN_FORCE } from "./tables/review-tables";
import { TABLA_1 } from "./tables/tabla1";
import { TABLA_3 } from "./tables/tabla3";
import { TABLA_5 } from "./tables/tabla5";

function needs({ values, data, has }: Draft): Need[] {
  const { isReview, estimated, next, previousReview } = scheduleOf(Number(values.month));
  const own = data
    .table(TABLA_5)
    .rows.filter((row) => (values.company ?? row.distributor) === row.distributor);
  const bought = own.filter(({ month }) => estimated.includes(month));
  const setsPrices = isReview && new Set(own.map(({ distributor }) => distributor)).size !== 1;
  // The calculation stops at an empty table, and asks for the remaining rows once it has some.
  const started = (table: TableDefinition, rows: Need["rows"]): Need =>
    needed(table, undefined, has(table) ? [] : rows);
  return [
    needed(
      TABLA_5,
      "Impórtela en Formatos y vuelva a Preparar: de sus barras salen las demás filas.",
    ),
    isReview ? needed(TABLA_1) : optional(TABLA_1, "Solo hace falta en una revisión trimestral."),
    optional(TABLA_3),
    started(
      PRICES_IN_FORCE,
      bought.map(({ month, bar }) => ({ month, bar })),
    ),
    setsPrices
      ? started(
          BAR_FACTORS,
          own.filter(({ month }) => month === next).map(({ bar }) => ({ bar })),
        )
      : unneeded(BAR_FACTORS, "Solo se usan en la revisión trimestral de varias distribuidoras."),
    started(
      EXECUTED_BALANCES,
      bought.map(({ distributor }) => ({ company: distributor, review: previousReview })),
    ),
  ];
}

export const PNG_GUIDE: Guide = {
  asks: ["month", "company", "powerPrice", "peakPrice", "offPeakPrice"],
  lacks: [PNG_CODES.FALTA_REPORTE, PNG_CODES.FALTA_SALDO_EJECUTADO],
  needs,
};
