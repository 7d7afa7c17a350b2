import { dayOf, periodOf } from "../../core/calendar";
import { indexBy } from "../../core/grouping";
import type { FieldValues } from "../../sheets/template";
import type { Values } from "../../tables/table";
import { COMMON_CODES } from "../common/finding-codes";
import { rateNeed } from "../common/rate-needs";
import { PARTS } from "../common/rules/parts";
import {
  needed,
  optional,
  unneeded,
  awaiting,
  type Draft,
  type Guide,
  type Need,
} from "../declarations/guide";
import { DEMAND_LACKS, demandNeeds } from "./demand-needs";
import { belongsToPeriod, scheduleOf, TARIFF_PERIOD_YEARS } from "./rules/schedule";
import { ownerKey, type Owner } from "./sheets/accounts";
import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "./tables/cost-tables";
import { areasOf, type SST_PARAMETERS } from "./tables/parameters";
import { REASSIGNED, REASSIGNED_REVISIONS } from "./tables/reassigned-tables";
import { FIXED_TOLLS, TOLLS } from "./tables/toll-tables";

type Stated = Values<typeof SST_PARAMETERS>;

/** A year in whose May a Periodo Tarifario began. */
const PERIOD_START = 2017;

function implied({ year, firstYear }: FieldValues): FieldValues {
  if (typeof year !== "number") return {};
  if (typeof firstYear === "number" && belongsToPeriod(year, firstYear)) return {};
  const periods = Math.floor((year - 1 - PERIOD_START) / TARIFF_PERIOD_YEARS);
  return { firstYear: PERIOD_START + periods * TARIFF_PERIOD_YEARS };
}

/** Those that the parameters name or, failing that, that the costs do. */
function ownersOf({ data }: Draft, { areas, holder }: Stated): Owner[] {
  const chosen = areas === null ? undefined : areasOf(areas);
  if (chosen && holder !== null) return chosen.map((area) => ({ area, holder }));
  const rows = [...data.table(COSTS).rows, ...data.table(REASSIGNED).rows];
  return [...indexBy(rows, ownerKey).values()]
    .filter((row) => (chosen?.includes(row.area) ?? true) && (holder ?? row.holder) === row.holder)
    .map((row) => ({ area: row.area, holder: row.holder }));
}

function ownNeeds({ has }: Draft, owners: readonly Owner[], { year, holder }: Stated): Need[] {
  const fresh = owners.filter((one) => !has(COSTS, { ...one }) && !has(REASSIGNED, { ...one }));
  const accounts = fresh.flatMap((one) => PARTS.map((part) => ({ ...one, part })));
  // Among many holders, one without tolls is only a doubt.
  const untolled = owners.filter((one) => !has(TOLLS, holder === null ? {} : { ...one }));
  const starts = [dayOf(year - 1, 1, 1), dayOf(year - 1, 5, 1)];
  return [
    needed(
      COSTS,
      "Una fila por parte, o por Elemento si hubo altas o bajas. Borre la de una parte que no tenga.",
      accounts.map((one) => ({ ...one, element: `Instalaciones en ${one.part}` })),
    ),
    needed(
      TOLLS,
      `El pliego que regía en enero de ${year - 1} y el de mayo. Agregue una fila por cada actualización.`,
      untolled.flatMap((one) => starts.map((start) => ({ ...one, start }))),
    ),
    {
      definition: PREVIOUS_BALANCES,
      use: "optional",
      note: `El saldo acumulado de la liquidación de ${year - 1}. Si no hubo, escriba 0 o no deje filas.`,
      rows: accounts,
    },
    optional(TARIFF_INCOMES),
  ];
}

function needs(draft: Draft): Need[] {
  const values = draft.values as Stated;
  const { year, firstYear, areas, stage, chargeRate } = values;
  const schedule = scheduleOf(year, firstYear);
  const owners = ownersOf(draft, values);
  const inScope = areas === null ? [...new Set(owners.map(({ area }) => area))] : areasOf(areas);
  const march = { month: periodOf(year, 3), onlyIfKnown: stage === "Preliquidación" };
  return [
    ...demandNeeds(draft, inScope, year, schedule.months, inScope.length > 0 ? [] : [COSTS]),
    ...ownNeeds(draft, owners, values).map((need) =>
      owners.length === 0 && need.definition !== COSTS && need.rows
        ? awaiting(need, [COSTS])
        : need,
    ),
    schedule.isLast
      ? needed(FIXED_TOLLS)
      : unneeded(FIXED_TOLLS, "Solo se usa en la última liquidación de un Periodo Tarifario."),
    rateNeed(draft, schedule.liquidated, chargeRate === null ? march : undefined),
    draft.has(REASSIGNED)
      ? needed(REASSIGNED_REVISIONS)
      : unneeded(REASSIGNED_REVISIONS, "No hay proyectos reasignados."),
  ];
}

export const SST_GUIDE: Guide = {
  asks: ["year", "stage", "areas", "holder"],
  lacks: [...DEMAND_LACKS, COMMON_CODES.FALTA_TIPO_CAMBIO],
  implied,
  needs,
};
