import { dayOf } from "../../core/calendar";
import { groupBy } from "../../core/grouping";
import type { Values } from "../../tables/table";
import type { Part } from "../common/rules/parts";
import {
  centsOf,
  filled,
  kept,
  when,
  type Liquidated,
  type Successor,
} from "../declarations/next-case";
import { carryDemand, carryTolls } from "./area-history";
import { sstContinuity } from "./continuity";
import { scheduleOf, type Schedule } from "./rules/schedule";
import { pliegosApart } from "./rules/toll-kinds";
import { ownerKey, type Owner } from "./sheets/accounts";
import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "./tables/cost-tables";
import type { SST_PARAMETERS } from "./tables/parameters";
import { REASSIGNED } from "./tables/reassigned-tables";
import { FIXED_TOLLS, TOLLS, type TollRow } from "./tables/toll-tables";

interface Settled extends Owner {
  readonly part: Part;
  readonly balance: number;
  readonly toll: number;
}

function accountsOf(calculation: Liquidated): Settled[] {
  const balance = centsOf(calculation, "Saldo acumulado");
  return (calculation.outcome.results.liquidacion ?? []).map((row, index) => ({
    area: Number(row.area),
    holder: String(row.titular),
    part: row.parte as Part,
    balance: balance(index),
    toll: Number(row.peaje_reajustado),
  }));
}

function newTolls(accounts: readonly Settled[], year: number): TollRow[] {
  return [...groupBy(accounts, ownerKey).values()].map((own) => {
    const [{ area, holder }] = own;
    const toll = (part: Part): number => Number(own.find((one) => one.part === part)?.toll);
    const start = dayOf(year, 5, 1);
    return {
      area,
      holder,
      start,
      MAT: toll("MAT"),
      AT: toll("AT"),
      MT: toll("MT"),
      kind: null,
      payee: null,
    };
  });
}

function costsPending({ year, isLast }: Schedule, next: Schedule): string[] {
  return [
    isLast
      ? `CMA e IT: en mayo de ${year} empezó otro Periodo Tarifario. Agregue sus montos de ${year} a ${year + 3} en filas con Año tarifario, sin cambiar los de ${year - 1}; si no, un CMA sin año sigue rigiendo y el IT es cero.`
      : `CMA e IT: los montos nuevos o actualizados desde el año tarifario ${year}. Un IT sin fila es cero.`,
    `CMA: las altas y bajas de ${year}.`,
    ...when(
      next.isLast,
      `PeajeFijado: los peajes del Periodo Tarifario que empieza en mayo de ${next.year}, porque esta es la última liquidación del actual.`,
    ),
  ];
}

export function nextSst(calculation: Liquidated): Successor {
  const { data } = calculation;
  const values = calculation.parameters.values as Values<typeof SST_PARAMETERS>;
  const { year } = values;
  const schedule = scheduleOf(year, values.firstYear);
  const firstYear = schedule.isLast ? year : values.firstYear;
  const next = scheduleOf(year + 1, firstYear);
  const accounts = accountsOf(calculation);
  // Any row of a holder left out would bring it back, without a balance, once the scope is widened.
  const owners = new Set(accounts.map(ownerKey));
  const isLiquidated = (row: Owner): boolean => owners.has(ownerKey(row));
  const demand = carryDemand(data, year);
  const apart = pliegosApart(data.table(TOLLS).rows).filter(({ area }) =>
    accounts.some((one) => one.area === area),
  );
  const pliegos = data.table(TOLLS).rows.filter((row) => isLiquidated(row) || apart.includes(row));
  const tolls = carryTolls(pliegos, newTolls(accounts, year), year);
  const tables = [
    ...demand.tables,
    ...tolls.tables,
    filled(PREVIOUS_BALANCES, accounts),
    kept(data, COSTS, isLiquidated),
    kept(data, TARIFF_INCOMES, isLiquidated),
    kept(data, REASSIGNED, isLiquidated),
    kept(data, FIXED_TOLLS, (row) => next.isLast && isLiquidated(row)),
  ];
  return {
    label: String(next.year),
    title: `Liquidación Anual ${next.year} de los SST y SCT`,
    parameters: { year: next.year, firstYear, chargeRate: null, stage: null },
    tables,
    continuity: sstContinuity(tables, values),
    pending: [
      ...when(
        values.stage === "Preliquidación" && values.chargeRate === null,
        `Los saldos y peajes vienen de una Preliquidación. Cuando tenga la Liquidación de ${year}, cree este caso otra vez desde ella.`,
      ),
      ...when(
        values.chargeRate !== null,
        `Los saldos y peajes vienen de un caso con tipo de cambio indicado, como una Preliquidación. Si no es el definitivo de ${year}, cree este caso otra vez desde el que lo sea.`,
      ),
      ...when(
        values.holder !== null || values.areas !== null,
        "Solo pasan las áreas y los titulares liquidados: los demás no tienen saldo ni peaje nuevos, y se quitaron sus costos, pliegos y saldos. Para incluirlos, liquide el caso anterior completo y cree este otra vez.",
      ),
      ...demand.pending,
      ...tolls.pending,
      ...when(
        apart.length > 0,
        `Peajes: los pliegos de ${year} de los contratos SCT y de otros cargos, que este procedimiento no calcula.`,
      ),
      ...costsPending(schedule, next),
      `TipoCambio: las cotizaciones de febrero de ${year} a marzo de ${next.year}.`,
      ...when(
        data.table(REASSIGNED).rows.some(isLiquidated),
        `RevisionesReasignados: el IPP y el tipo de cambio de ${next.year}.`,
      ),
    ],
  };
}
