import { addMonths, periodOfDay } from "../../core/calendar";
import { listText, periodsText, periodText } from "../../core/wording";
import type { Contents } from "../../sheets/template";
import type { Values } from "../../tables/table";
import { carriedAmong, type Continuity } from "../declarations/continuity";
import {
  filled,
  kept,
  rowsIn,
  when,
  type Liquidated,
  type Successor,
} from "../declarations/next-case";
import {
  reviewThatDeducts,
  scheduleOf,
  type ReportedTransfer,
  type Schedule,
} from "./rules/schedule";
import { COMPONENTS } from "./sheets/purchases/components";
import { LATE_TRANSFERS } from "./tables/late-transfers";
import type { PNG_PARAMETERS } from "./tables/parameters";
import { BILLED_AMOUNTS, REFERENCE_PLIEGOS } from "./tables/price-sources";
import { READJUSTMENT } from "./tables/readjustment";
import { EXECUTED_BALANCES, PRICES_IN_FORCE } from "./tables/review-tables";
import { TABLA_1 } from "./tables/tabla1";
import { TABLA_3 } from "./tables/tabla3";
import { TABLA_5 } from "./tables/tabla5";

/** Before the review's transfers. Between reviews, the balance brought forward still stands. */
function balancesOf({ data, outcome }: Liquidated, { review, isReview }: Schedule): Contents {
  const balances = isReview
    ? (outcome.results.saldos ?? []).map((row) => ({
        company: String(row.empresa),
        balance: Number(row.saldo_ejecutado),
        review,
      }))
    : data.table(EXECUTED_BALANCES).rows;
  return filled(EXECUTED_BALANCES, balances);
}

/** One that came too late for its review stays too, so that the next one warns of it. */
function isUndeducted(transfer: ReportedTransfer, { month, review }: Schedule): boolean {
  const [deducting, made] = [reviewThatDeducts(transfer), periodOfDay(transfer.day)];
  return deducting > review || (deducting !== month && made > deducting && made >= review);
}

function caveatsOf({ outcome }: Liquidated): string[] {
  const balances = outcome.results.saldos ?? [];
  const completed = balances.filter((row) => row.datos === "completados");
  return [
    ...when(
      balances.length === 1,
      `Solo pasa el saldo de ${balances[0]?.empresa}: las demás distribuidoras no se liquidaron. Para incluirlas, agregue en SaldoAnterior los de esa misma revisión.`,
    ),
    ...when(
      completed.length > 0,
      `Se completaron reportes que faltaban de ${listText(completed.map((row) => String(row.empresa)))}. Si ya los tiene, corrija el caso anterior y cree este otra vez.`,
    ),
  ];
}

/** Any later month up to the next review starts from the same balance. */
function continuityOf(tables: readonly Contents[], last: Schedule): Continuity {
  return {
    follows({ parameters }) {
      const { month, previousReview } = scheduleOf(Number(parameters.values.month));
      return month > last.month && previousReview === last.review;
    },
    carried(following) {
      // A distributor may liquidate itself alone in either case.
      const { data } = following;
      const reporting = new Set(
        [...data.table(TABLA_1).rows, ...data.table(TABLA_5).rows].map(
          ({ distributor }) => distributor,
        ),
      );
      const goesOn = ({ company }: { readonly company: string }): boolean => reporting.has(company);
      return [
        carriedAmong(EXECUTED_BALANCES, following, {
          expected: rowsIn(tables, EXECUTED_BALANCES).filter(goesOn),
          fields: ["balance"],
          isBalance: true,
        }),
        carriedAmong(TABLA_3, following, {
          expected: rowsIn(tables, TABLA_3).filter(goesOn),
          fields: [],
        }),
      ];
    },
  };
}

export function nextPng(calculation: Liquidated): Successor {
  const { data } = calculation;
  const { month } = calculation.parameters.values as Values<typeof PNG_PARAMETERS>;
  const schedule = scheduleOf(month);
  const next = scheduleOf(addMonths(schedule.review, 3));
  const isToCome = (row: { readonly month: number }): boolean =>
    row.month >= addMonths(next.month, -5);
  const isKeptPrice = (row: { readonly month: number }): boolean =>
    isToCome(row) && row.month <= month;
  const expiring = COMPONENTS.flatMap(({ price, adjustment }) => [price, adjustment]);
  const tables = [
    balancesOf(calculation, schedule),
    kept(data, TABLA_1, isToCome),
    kept(data, TABLA_3, (row) => isUndeducted(row, schedule)),
    // Each review has its own estimates, and a price after month t was not yet in force.
    filled(TABLA_5, []),
    kept(data, PRICES_IN_FORCE, isKeptPrice),
    kept(data, REFERENCE_PLIEGOS, ({ start }) => periodOfDay(start) >= next.next),
    kept(data, BILLED_AMOUNTS, isToCome),
    kept(data, READJUSTMENT, ({ base }) => isKeptPrice({ month: base })),
    kept(data, LATE_TRANSFERS, ({ paid }) => periodOfDay(paid) >= month),
  ];
  return {
    label: String(next.month),
    title: `Revisión del Precio a Nivel Generación de ${periodText(next.month)}`,
    parameters: {
      ...Object.fromEntries([...expiring, "useLatest"].map((key) => [key, null])),
      month: next.month,
    },
    tables,
    continuity: continuityOf(tables, schedule),
    pending: [
      ...caveatsOf(calculation),
      `Tabla1: las compras facturadas de ${periodsText(next.executed)}.`,
      `Tabla3: las transferencias efectuadas que falten, también las de tipo S de la revisión de ${periodText(schedule.review)} y las de tipo M pagadas hasta ${periodText(next.month)}. Las ordenadas no cuentan hasta que se reportan: sin sus filas, se pagarían otra vez.`,
      `Tabla5: las compras estimadas de ${periodsText([...next.estimated, next.next])}.`,
      `PNGVigente: los precios que rigieron hasta ${periodText(next.month)}. Los calculados no se anotan, porque pueden haberse reajustado.`,
      `Parametros: los tres Precios en Barra desde ${periodText(next.next)} y, si los hay, los ajustes del PNG.`,
      ...when(
        rowsIn(tables, LATE_TRANSFERS).length > 0,
        "Atrasos: ponga al día la fecha de pago de los que siguen pendientes y quite los ya cobrados.",
      ),
      `Factores: confirme que siguen vigentes en ${periodText(next.next)}.`,
    ],
  };
}
