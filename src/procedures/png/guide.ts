import type { TableDefinition } from "../../tables/table";
import {
  needed,
  optional,
  unneeded,
  awaiting,
  type Draft,
  type Guide,
  type Need,
} from "../declarations/guide";
import { PNG_CODES } from "./finding-codes";
import { scheduleOf } from "./rules/schedule";
import type { PurchaseRow } from "./sheets/review-case";
import { BAR_FACTORS, EXECUTED_BALANCES, PRICES_IN_FORCE } from "./tables/review-tables";
import { TABLA_1 } from "./tables/tabla1";
import { TABLA_3 } from "./tables/tabla3";
import { TABLA_5 } from "./tables/tabla5";

const IMPORTED = "Impórtela en Formatos y vuelva a Preparar: de sus barras salen las demás filas.";

/** The calculation stops while a table is empty, so each one's rows are taken from the purchases at hand. */
function needs({ values, data, knows }: Draft): Need[] {
  const { isReview, executed, estimated, next, previousReview } = scheduleOf(Number(values.month));
  const isOwn = ({ distributor }: PurchaseRow): boolean =>
    (values.company ?? distributor) === distributor;
  const billed = data
    .table(TABLA_1)
    .rows.filter((row) => isOwn(row) && executed.includes(row.month));
  const foreseen = data
    .table(TABLA_5)
    .rows.filter(
      (row) => isOwn(row) && (estimated.includes(row.month) || (isReview && row.month === next)),
    );
  const companies = [...new Set([...billed, ...foreseen].map(({ distributor }) => distributor))];
  const setsPrices = isReview && values.company === null && companies.length !== 1;
  const unknown = (...tables: TableDefinition[]): TableDefinition[] =>
    tables.filter((one) => !knows(one));
  const prices = billed.map(({ month, bar }) => ({ month, bar }));
  const balances = companies.map((company) => ({ company, review: previousReview }));
  return [
    needed(TABLA_5, IMPORTED),
    isReview
      ? needed(TABLA_1, IMPORTED)
      : optional(TABLA_1, "Solo hace falta en una revisión trimestral."),
    optional(TABLA_3),
    isReview
      ? awaiting(needed(PRICES_IN_FORCE, undefined, prices), unknown(TABLA_1))
      : optional(PRICES_IN_FORCE, "Sirve para comprobar el MPG de la Tabla 5."),
    setsPrices
      ? awaiting(
          needed(
            BAR_FACTORS,
            undefined,
            foreseen.map(({ bar }) => ({ bar })),
          ),
          unknown(TABLA_5),
        )
      : unneeded(BAR_FACTORS, "Solo se usan en la revisión trimestral de varias distribuidoras."),
    awaiting(
      needed(EXECUTED_BALANCES, undefined, balances),
      companies.length > 0 ? [] : unknown(TABLA_5),
    ),
  ];
}

export const PNG_GUIDE: Guide = {
  asks: ["month", "company", "powerPrice", "peakPrice", "offPeakPrice"],
  lacks: [PNG_CODES.FALTA_REPORTE, PNG_CODES.FALTA_SALDO_EJECUTADO],
  needs,
};
