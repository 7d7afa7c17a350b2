import { dayOf, periodOf, yearOf } from "../../core/calendar";
import { at } from "../../core/term";
import { listText, numberText } from "../../core/wording";
import type { Values } from "../../tables/table";
import {
  centsOf,
  filled,
  kept,
  when,
  type Successor,
  type Liquidated,
} from "../declarations/next-case";
import {
  carryDemand,
  carryTolls,
  TARIFF_PERIOD_YEARS,
  BOOT_INVOICES,
  TOLL_KINDS,
  TOLLS,
  type TollRow,
} from "../sst";
import { contractContinuity } from "./continuity";
import { AUDITS } from "./tables/audits";
import { CONTRACTS, REVISIONS, type Contract } from "./tables/contracts";
import { OFFICIAL_FIGURES } from "./tables/official-figures";
import type { SECONDARY_PARAMETERS } from "./tables/parameters";
import { SGT_INVOICES } from "./tables/sgt-invoices";
import { COST_CHANGES, EXTRA_AMOUNTS } from "./tables/supplements";
import { ALLOCATIONS, BOOT_DEMAND, BOOT_HISTORY } from "./tables/toll-tables";

type Changes = Pick<Successor, "parameters" | "tables" | "pending">;

interface Closed extends Liquidated {
  readonly year: number;
  /** Those liquidated, in the order of the results. */
  readonly contracts: readonly Contract[];
  readonly isLiquidated: (row: { readonly facility: string }) => boolean;
}

function closed(calculation: Liquidated): Closed {
  const codes = (calculation.outcome.results.liquidacion ?? []).map((row) => row.instalacion);
  const { rows } = calculation.data.table(CONTRACTS);
  return {
    ...calculation,
    year: Number(calculation.parameters.values.year),
    contracts: codes.flatMap((code) => rows.filter(({ facility }) => facility === code)),
    isLiquidated: ({ facility }) => codes.includes(facility),
  };
}

function revisionsOf(last: Closed): Values<typeof REVISIONS.fields>[] {
  const carried = centsOf(last, "Saldo capitalizado");
  return last.data.table(REVISIONS).rows.flatMap((row) => {
    const index = last.contracts.findIndex(({ facility }) => facility === row.facility);
    if (index < 0) return [];
    return row.year === last.year ? { ...row, included: carried(index) } : row;
  });
}

function closingsOf(last: Closed): string[] {
  const closing = centsOf(last, "Saldo de cierre");
  return last.contracts.flatMap(({ facility }, index) =>
    when(
      closing(index) !== 0,
      `El saldo de cierre de ${facility}, USD ${numberText(closing(index), 2)}, no pasa a este caso: ningún año tarifario lo recibe. Debe saldarse aparte.`,
    ),
  );
}

function successorOf(last: Closed, regime: string, own: Changes): Successor {
  const { data, year, contracts, isLiquidated } = last;
  const others = data.table(CONTRACTS).rows.filter((row) => !isLiquidated(row));
  const tables = [
    filled(CONTRACTS, contracts),
    filled(REVISIONS, revisionsOf(last)),
    kept(data, AUDITS, (row) => row.year > year && isLiquidated(row)),
    kept(data, EXTRA_AMOUNTS, isLiquidated),
    // The next liquidation still has months of the tariff year that began last May.
    kept(data, COST_CHANGES, (row) => row.start >= dayOf(year - 1, 5, 1) && isLiquidated(row)),
    filled(OFFICIAL_FIGURES, []),
    ...own.tables,
  ];
  return {
    label: String(year + 1),
    title: `Liquidación Anual ${year + 1} de los Contratos ${regime}`,
    parameters: { year: year + 1, settingRate: null, stage: null, ...own.parameters },
    tables,
    continuity: contractContinuity(tables, year),
    pending: [
      ...when(
        last.parameters.values.stage === "Preliquidación",
        `Los saldos vienen de una Preliquidación. Cuando tenga la Liquidación de ${year}, cree este caso otra vez desde ella.`,
      ),
      ...own.pending,
      `Parametros: el «Tipo de cambio de la fijación» de ${year + 1}.`,
      `Revisiones: la fila de ${year + 1} de cada instalación en servicio, con su IPP y su Ingreso Tarifario. El saldo incluido de ${year} ya está anotado.`,
      `TipoCambio: las cotizaciones de ${year} y de los primeros meses de ${year + 1}.`,
      "Contratos y Auditorias: las instalaciones nuevas y las auditorías por saldar, si las hay.",
      ...closingsOf(last),
      ...when(
        others.length > 0,
        `No pasan los contratos de otro régimen, que no tienen saldo nuevo: ${listText(others.map(({ facility }) => facility))}. Cree su caso desde su propia liquidación.`,
      ),
    ],
  };
}

/** A blank follows the usual periods by itself. */
function tariffPeriod({ parameters, year }: Closed): Changes["parameters"] {
  const { firstYear } = parameters.values as Values<typeof SECONDARY_PARAMETERS>;
  return firstYear === year + 1 - TARIFF_PERIOD_YEARS ? { firstYear: year + 1 } : {};
}

export function nextSgt(calculation: Liquidated): Successor {
  const last = closed(calculation);
  const { data, year, isLiquidated } = last;
  return successorOf(last, "SGT", {
    parameters: { maximumDemand: null },
    tables: [
      kept(data, SGT_INVOICES, (row) => row.period >= periodOf(year, 3) && isLiquidated(row)),
    ],
    pending: [
      `Facturacion: los documentos de marzo de ${year} a febrero de ${year + 1}.`,
      `Parametros: la «Máxima demanda (kW)» de ${year + 1}.`,
    ],
  });
}

/** A toll holds only while its installation is in service. */
function newTolls({ data, outcome, contracts, year }: Closed): TollRow[] {
  const [opening, closing] = [dayOf(year, 5, 1), dayOf(year + 1, 5, 1)];
  return contracts.flatMap(({ facility, start, end }, index) => {
    const share = data.table(ALLOCATIONS).rows.find((row) => row.facility === facility);
    if (!share || start >= closing || (end !== null && end <= opening)) return [];
    const result = at(outcome.results.liquidacion ?? [], index);
    return {
      area: share.area,
      holder: facility,
      start: Math.max(opening, start),
      MAT: Number(result.peaje_mat),
      AT: Number(result.peaje_at),
      MT: Number(result.peaje_mt),
      kind: TOLL_KINDS.contract,
      payee: null,
    };
  });
}

export function nextSct(calculation: Liquidated): Successor {
  const last = closed(calculation);
  const { data, year, isLiquidated } = last;
  const pliegos = data.table(TOLLS).rows;
  const [demand, tolls] = [carryDemand(data, year), carryTolls(pliegos, newTolls(last), year)];
  return successorOf(last, "SCT", {
    parameters: tariffPeriod(last),
    tables: [...demand.tables, ...tolls.tables, kept(data, ALLOCATIONS, isLiquidated)],
    pending: [
      ...demand.pending,
      ...tolls.pending,
      ...when(
        pliegos.some(({ holder }) => !isLiquidated({ facility: holder })),
        `Peajes: los pliegos de ${year} de los demás titulares, que este procedimiento no calcula.`,
      ),
    ],
  });
}

function historyOf(last: Closed): Values<typeof BOOT_HISTORY.fields>[] {
  const { data, year, contracts, isLiquidated } = last;
  const [expected, billed] = [centsOf(last, "IEA sin saldo, con auditoría"), centsOf(last, "IAF")];
  return [
    ...data.table(BOOT_HISTORY).rows.filter((row) => row.year < year && isLiquidated(row)),
    ...contracts.flatMap(({ facility, regime, payer }, index) =>
      regime === "BOOT" && payer === "Demanda"
        ? { facility, year, expected: expected(index), billed: billed(index) }
        : [],
    ),
  ];
}

export function nextBoot(calculation: Liquidated): Successor {
  const last = closed(calculation);
  const { data, year, contracts, isLiquidated } = last;
  return successorOf(last, "BOOT", {
    parameters: tariffPeriod(last),
    tables: [
      kept(data, BOOT_INVOICES, (row) => yearOf(row.period) >= year && isLiquidated(row)),
      filled(BOOT_HISTORY, historyOf(last)),
      kept(data, BOOT_DEMAND, isLiquidated),
    ],
    pending: [
      `BOOT: los documentos de enero a diciembre de ${year}.`,
      ...when(
        contracts.some(({ payer }) => payer === "Demanda"),
        "DemandaBOOT: revise la proyección, que es la del caso anterior, y complete los años que falten.",
      ),
    ],
  });
}
