import { BILLING_RATE_CUTOFF } from "../../core/business-days";
import {
  addMonths,
  periodOf,
  periodsBetween,
  periodOfDay,
  firstDayOf,
  type Period,
} from "../../core/calendar";
import type { TableDefinition } from "../../tables/table";
import { COMMON_CODES } from "../common/finding-codes";
import { rateNeed, type BilledMonth } from "../common/rate-needs";
import {
  needed,
  optional,
  unneeded,
  awaiting,
  type Draft,
  type Guide,
  type Need,
} from "../declarations/guide";
import {
  BOOT_INVOICES,
  DEMAND_LACKS,
  demandNeeds,
  FIXED_TOLLS,
  TARIFF_PERIOD_YEARS,
  TOLLS,
} from "../sst";
import { CONTRACT_CODES } from "./finding-codes";
import { tariffPeriodOf } from "./rules/horizons";
import { BOOT_REGIME, SCT_REGIME, SGT_REGIME, type Regime } from "./sheets/regime";
import { CONTRACTS, REVISIONS, isBoot } from "./tables/contracts";
import { SGT_INVOICES } from "./tables/sgt-invoices";
import { ALLOCATIONS, BOOT_DEMAND, BOOT_HISTORY } from "./tables/toll-tables";

const LACKS = [
  COMMON_CODES.FALTA_TIPO_CAMBIO,
  COMMON_CODES.FALTA_INDICE,
  CONTRACT_CODES.FALTA_FACTURACION,
];

function monthsOf({ values }: Draft, { firstMonth }: Regime): Period[] {
  const first = periodOf(Number(values.year) - 1, firstMonth);
  return periodsBetween(first, addMonths(first, 11));
}

/** Those in which each contract is in service; all twelve while there is no contract. */
function billedMonths(draft: Draft, regime: Regime): BilledMonth[] {
  const months = monthsOf(draft, regime);
  const contracts = draft.data
    .table(CONTRACTS)
    .rows.filter((row) => regime.kinds.includes(row.regime));
  if (contracts.length === 0) return months;
  return months.flatMap((month) =>
    contracts
      .filter(
        ({ start, end }) =>
          periodOfDay(start) <= month && (end === null || firstDayOf(month) < end),
      )
      .map(({ exchangeDay }) => ({ month, cutoff: exchangeDay ?? BILLING_RATE_CUTOFF })),
  );
}

function unknownContracts({ knows }: Draft): TableDefinition[] {
  return knows(CONTRACTS) ? [] : [CONTRACTS];
}

function contractNeeds(draft: Draft, regime: Regime): Need[] {
  return [
    needed(
      CONTRACTS,
      "Empiece por aquí, con una fila por instalación, y vuelva a Preparar: de ellas salen las demás filas.",
      draft.has(CONTRACTS) ? [] : [{ regime: regime.name }],
    ),
    awaiting(needed(REVISIONS), unknownContracts(draft)),
  ];
}

/** Once there are invoices, their currency tells which months need a rate. */
function invoiceNeeds(draft: Draft, regime: Regime, invoices: TableDefinition): Need[] {
  const rates = rateNeed(draft, billedMonths(draft, regime));
  return [
    needed(
      invoices,
      "Los documentos de cada mes en servicio. Impórtelos en Formatos, o escriba el primero y vuelva a Preparar para tener las filas de los demás meses.",
    ),
    draft.has(invoices) ? optional(rates.definition) : rates,
  ];
}

export const SGT_GUIDE: Guide = {
  asks: ["year", "stage", "settingRate", "maximumDemand"],
  lacks: LACKS,
  needs: (draft) => [
    ...contractNeeds(draft, SGT_REGIME),
    ...invoiceNeeds(draft, SGT_REGIME, SGT_INVOICES),
  ],
};

function tollNeed(draft: Draft, table: TableDefinition): Need {
  const isOpen =
    !draft.knows(CONTRACTS) ||
    draft.data.table(CONTRACTS).rows.some((row) => isBoot(row) && row.payer === null);
  if (isOpen)
    return awaiting(optional(table, "Solo si la demanda remunera algún contrato."), [CONTRACTS]);
  return draft.has(CONTRACTS, { payer: "Demanda" })
    ? optional(table)
    : unneeded(table, "Ningún contrato figura como remunerado por la demanda.");
}

export const BOOT_GUIDE: Guide = {
  asks: ["year", "stage", "settingRate"],
  lacks: LACKS,
  needs: (draft) => [
    ...contractNeeds(draft, BOOT_REGIME),
    ...invoiceNeeds(draft, BOOT_REGIME, BOOT_INVOICES),
    ...[BOOT_HISTORY, BOOT_DEMAND].map((table) => tollNeed(draft, table)),
  ],
};

function sctNeeds(draft: Draft): Need[] {
  const year = Number(draft.values.year);
  const first = Number(draft.values.firstYear ?? tariffPeriodOf(year));
  const isFixed = year === first && draft.has(FIXED_TOLLS);
  const months = periodsBetween(
    Math.min(periodOf(year - 1, 1), periodOf(first, 5)),
    isFixed ? periodOf(year - 1, 12) : periodOf(first + TARIFF_PERIOD_YEARS, 4),
  );
  const areas = [...new Set(draft.data.table(ALLOCATIONS).rows.map(({ area }) => area))];
  const isAllocated =
    draft.knows(ALLOCATIONS) &&
    draft.data
      .table(CONTRACTS)
      .rows.every(
        ({ regime, facility }) => regime !== "SCT" || draft.has(ALLOCATIONS, { facility }),
      );
  const sources = [...unknownContracts(draft), ...(isAllocated ? [] : [ALLOCATIONS])];
  return [
    ...contractNeeds(draft, SCT_REGIME),
    awaiting(
      needed(ALLOCATIONS, "El área y las partes de cada contrato. Al llenarla, vuelva a Preparar."),
      unknownContracts(draft),
    ),
    awaiting(sources.length > 0 ? needed(TOLLS) : optional(TOLLS), sources),
    ...demandNeeds(draft, areas, year, months, isAllocated ? [] : [ALLOCATIONS]),
    year === first
      ? optional(FIXED_TOLLS)
      : unneeded(FIXED_TOLLS, "Solo se usa el año en que empieza un Periodo Tarifario."),
    rateNeed(draft, billedMonths(draft, SCT_REGIME)),
  ];
}

export const SCT_GUIDE: Guide = {
  asks: ["year", "stage", "settingRate"],
  lacks: [...LACKS, ...DEMAND_LACKS],
  needs: sctNeeds,
};
