import { COSTS, PREVIOUS_BALANCES, TARIFF_INCOMES } from "../../formats/sst/cost-tables";
import { FORMATO_1 } from "../../formats/sst/formato1";
import { areasOf, type SST_PARAMETERS } from "../../formats/sst/parameters";
import { REASSIGNED } from "../../formats/sst/reassigned-tables";
import { FIXED_TOLLS, TOLLS } from "../../formats/sst/toll-tables";
import { groupBy, keyOf, locate, type Located } from "../../formats/table";
import { listText, quoted } from "../../formats/wording";
import { NATIONAL_AREA, PARTS, type Part } from "../../norms/sst/parts";
import {
  belongsToPeriod,
  scheduleOf,
  TARIFF_PERIOD_YEARS,
  type Schedule,
} from "../../norms/sst/schedule";
import { at } from "../../norms/term";
import type { KeyColumn, Rows } from "../book/column-sheet";
import type { Context } from "../procedure";

type SstContext = Context<typeof SST_PARAMETERS>;

export interface Owner {
  readonly area: number;
  readonly holder: string;
}

/** A holder in one area. */
export interface Holding extends Owner {
  readonly accounts: readonly Account[];
  /** The first row that names it, for findings to point at. */
  readonly row: Located;
}

/** What 4.16 liquidates: one part of one holder in one area. */
export interface Account extends Owner {
  readonly part: Part;
  readonly holding: Holding;
}

/** What the demand and toll sheets need, which SCT contracts use too. */
export interface AreaScope extends Omit<Context, "parameters"> {
  readonly schedule: Schedule;
  readonly areas: readonly number[];
  /** How the user leaves an area out, to end the sentence "excluya el área …". */
  readonly exclusion: string;
  /** Only some areas or one holder were asked for. */
  readonly isNarrowed?: boolean;
  readonly holdings: readonly Holding[];
  readonly accounts: Rows<Account>;
}

/** What is being liquidated, along with all that each step needs. */
export interface Scope extends AreaScope, SstContext {}

export const AREA_KEY: KeyColumn<{ area: number }> = {
  label: "Área",
  width: 6,
  of: (item) => item.area,
};
export const PART_KEY: KeyColumn<{ part: Part }> = {
  label: "Parte",
  width: 7,
  of: (item) => item.part,
};

export function holderKey(holdings: readonly Owner[]): KeyColumn<Owner> {
  const width = Math.max(10, ...holdings.map(({ holder }) => Math.ceil(holder.length * 1.25) + 1));
  return { label: "Titular", width, of: (item) => item.holder };
}

export function ownerKey({ area, holder }: Owner): string {
  return keyOf(area, holder);
}

export function accountKey({ area, holder, part }: Owner & { readonly part: Part }): string {
  return keyOf(area, holder, part);
}

export function ownerText({ area, holder }: Owner): string {
  return `${holder} en el área ${area}`;
}

export function accountOf(holding: Holding, part: Part): Account {
  return at(holding.accounts, PARTS.indexOf(part));
}

export function holdingOf(row: Owner & Located): Holding {
  const { area, holder } = row;
  const accounts: Account[] = [];
  const holding = { area, holder, accounts, row };
  accounts.push(...PARTS.map((part) => ({ area, holder, part, holding })));
  return holding;
}

function allHoldings({ data }: SstContext, schedule: Schedule): Holding[] {
  const rows = [
    ...data.table(COSTS).rows,
    ...data.table(REASSIGNED).rows,
    ...data.table(TOLLS).rows,
    ...data.table(TARIFF_INCOMES).rows,
    ...data.table(PREVIOUS_BALANCES).rows,
    ...(schedule.isLast ? data.table(FIXED_TOLLS).rows : []),
  ];
  const holdings = [...groupBy(rows, ownerKey).values()].map(([row]) => holdingOf(row));
  return holdings.sort((a, b) => a.area - b.area || a.holder.localeCompare(b.holder, "es"));
}

function parameterError(
  { parameters, findings }: SstContext,
  key: keyof typeof SST_PARAMETERS,
  message: string,
): void {
  const row = parameters.rows[key];
  if (row) findings.add("PARAMETRO_INCOHERENTE", locate(row, "value"), message);
}

function chosenHoldings(context: SstContext, all: readonly Holding[]): Holding[] {
  const { holder, areas: list } = context.parameters.values;
  const ofHolder = all.filter((holding) => holder === null || holding.holder === holder);
  if (holder !== null && ofHolder.length === 0) {
    const known = listText([...new Set(all.map((holding) => holding.holder))].sort(), "o");
    parameterError(
      context,
      "holder",
      `El titular ${quoted(holder)} no figura en CMA ni en Peajes. Déjelo vacío o escriba ${known}.`,
    );
  }
  if (list === null || ofHolder.length === 0) return ofHolder;
  for (const area of areasOf(list).filter(
    (wanted) => !ofHolder.some((holding) => holding.area === wanted),
  )) {
    const whose = holder === null ? "" : ` de ${holder}`;
    parameterError(
      context,
      "areas",
      `El área ${area} no tiene CMA ni peajes${whose}. Quítela de la lista o agregue sus datos.`,
    );
  }
  return ofHolder.filter((holding) => areasOf(list).includes(holding.area));
}

/** A mistyped area takes its rows out of the right one without any other sign. */
function checkAreas({ data, findings, parameters }: SstContext, all: readonly Holding[]): void {
  const sales = [...groupBy(data.table(FORMATO_1).rows, (row) => row.area).values()].map(
    ([row]) => row,
  );
  const owned = [...groupBy(all, (holding) => holding.area).values()].map(([{ area, row }]) => ({
    ...row,
    area,
  }));
  for (const row of [...sales, ...owned].filter(({ area }) => area > NATIONAL_AREA)) {
    findings.add(
      "AREA_DESCONOCIDA",
      locate(row, "area"),
      `Las Áreas de Demanda van de 1 a 15, y aquí figura la ${row.area}. Confirme el número.`,
    );
  }
  const unowned = sales
    .map((row) => row.area)
    .filter((area) => !all.some((holding) => holding.area === area));
  if (unowned.length > 0 && parameters.values.areas === null && parameters.values.holder === null) {
    const areas = listText(unowned.sort((a, b) => a - b));
    findings.add(
      "AREA_SIN_TITULAR",
      { sheet: data.table(FORMATO_1).sheet },
      `Hay energía de áreas sin CMA ni peajes, que no se liquidan: ${areas}.`,
    );
  }
}

/** Undefined, with an error among the findings, when the parameters leave nothing to liquidate. */
export function scopeOf(context: SstContext): Scope | undefined {
  const { year, firstYear } = context.parameters.values;
  if (!belongsToPeriod(year, firstYear)) {
    const message = `La liquidación de ${year} cierra ${year - 1}, así que su Periodo Tarifario empezó entre ${year - TARIFF_PERIOD_YEARS} y ${year - 1}, no en ${firstYear}. Corrija uno de los dos años.`;
    parameterError(context, "firstYear", message);
    return undefined;
  }
  const schedule = scheduleOf(year, firstYear);
  const all = allHoldings(context, schedule);
  checkAreas(context, all);
  const holdings = chosenHoldings(context, all);
  if (context.findings.hasErrors) return undefined;
  const accounts = {
    items: holdings.flatMap((holding) => holding.accounts),
    keys: [AREA_KEY, holderKey(holdings), PART_KEY],
  };
  return {
    ...context,
    schedule,
    exclusion: "en Parametros",
    isNarrowed: (context.parameters.values.areas ?? context.parameters.values.holder) !== null,
    holdings,
    accounts,
    areas: [...new Set(holdings.map(({ area }) => area))],
  };
}
