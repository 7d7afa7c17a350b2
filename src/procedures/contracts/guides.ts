import { addMonths, periodOf, periodsBetween, type Period } from "../../core/calendar";
import type { TableDefinition } from "../../tables/table";
import { COMMON_CODES } from "../common/finding-codes";
import { rateNeed } from "../common/rate-needs";
import {
  needed,
  optional,
  unneeded,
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
import { CONTRACTS, REVISIONS } from "./tables/contracts";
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

function contractNeeds({ has }: Draft, regime: Regime): Need[] {
  return [
    needed(
      CONTRACTS,
      "Empiece por aquí, con una fila por instalación, y vuelva a Preparar: de ellas salen las demás filas.",
      has(CONTRACTS) ? [] : [{ regime: regime.name }],
    ),
    needed(REVISIONS),
  ];
}

/** Once there are invoices, their currency tells which months need a rate. */
function invoiceNeeds(draft: Draft, regime: Regime, invoices: TableDefinition): Need[] {
  const rates = rateNeed(draft, monthsOf(draft, regime));
  return [
    needed(invoices, "Los documentos de cada mes en servicio. Puede importarlos en Formatos."),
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

export const BOOT_GUIDE: Guide = {
  asks: ["year", "stage", "settingRate"],
  lacks: LACKS,
  needs: (draft) => [
    ...contractNeeds(draft, BOOT_REGIME),
    ...invoiceNeeds(draft, BOOT_REGIME, BOOT_INVOICES),
    ...[BOOT_HISTORY, BOOT_DEMAND].map((table) =>
      draft.has(CONTRACTS, { payer: "Demanda" })
        ? optional(table)
        : unneeded(table, "Ningún contrato figura como remunerado por la demanda."),
    ),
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
  return [
    ...contractNeeds(draft, SCT_REGIME),
    needed(ALLOCATIONS, "El área y las partes de cada contrato. Al llenarla, vuelva a Preparar."),
    draft.has(CONTRACTS) ? optional(TOLLS) : needed(TOLLS),
    ...demandNeeds(draft, areas, year, months),
    year === first
      ? optional(FIXED_TOLLS)
      : unneeded(FIXED_TOLLS, "Solo se usa el año en que empieza un Periodo Tarifario."),
    draft.has(CONTRACTS)
      ? { ...rateNeed(draft, []), note: undefined }
      : rateNeed(draft, monthsOf(draft, SCT_REGIME)),
  ];
}

export const SCT_GUIDE: Guide = {
  asks: ["year", "stage", "settingRate"],
  lacks: [...LACKS, ...DEMAND_LACKS],
  needs: sctNeeds,
};
