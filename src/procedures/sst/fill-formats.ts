import { Findings, type Finding } from "../../tables/findings";
import { groupByFields } from "../../core/grouping";
import { readRows, readTable } from "../../tables/read/read-table";
import { FORMATO_1, FORMATO_1_DRAFT } from "./tables/formats/formato1";
import { refuseSums } from "./tables/formats/formato1-sums";
import { FORMATO_2 } from "./tables/formats/formato2";
import { checkLateStarts, monthTolls, type MonthTolls } from "./rules/month-tolls";
import { TOLLS } from "./tables/toll-tables";
import { transferKey, transfersOf, type Transfers } from "./rules/transfers";
import { flatMapped, inSteps, mapInSteps } from "../../core/pausable";
import {
  groupBy,
  indexBy,
  keyOf,
  locate,
  type RowOf,
  type Source,
  type TableDefinition,
} from "../../tables/table";
import { uncancellable, type Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { periodText, solesText } from "../../core/wording";
import { toNumber } from "../../core/decimal";
import { billedAmount } from "./rules/billing";
import { appendRows } from "../../actions/append";
import { applyChanges, type Change } from "../../actions/changes";
import { changeOf } from "../../actions/normalise";
import { loadNamed } from "../../actions/sorting";
import { sheetsOf, type Candidate } from "../../actions/sources";
import type { Workbook } from "../../actions/workbook";

export interface Filling {
  readonly findings: readonly Finding[];
  /** None when the data has errors. */
  readonly done?: { readonly cells: number; readonly transfers: number };
}

const FILLING = "Completando el Formato 1";

type Draft = RowOf<typeof FORMATO_1_DRAFT>;
type Sale = RowOf<typeof FORMATO_1>;

async function sheetOf(definition: TableDefinition, sheets: readonly Candidate[]): Promise<Source> {
  const sheet = await loadNamed(definition, sheets);
  if (sheet) return sheet;
  throw new UserError(
    `Para completar hace falta la tabla ${definition.name}. Cree su plantilla o impórtela.`,
  );
}

/** A toll of type Otros is not in `Peajes`, so it stays as the user gave it. */
function completed(row: Draft, tolls: MonthTolls, replace: boolean): Sale | undefined {
  const weighted = row.tollType === "SST-SCT" ? tolls(row)?.toll : undefined;
  const toll = weighted && (replace || row.toll === null) ? toNumber(weighted) : row.toll;
  if (toll === null) return undefined;
  return {
    ...row,
    toll,
    amount: replace || row.amount === null ? billedAmount(row.energy, toll) : row.amount,
  };
}

function coversMonth(toll: ReturnType<MonthTolls>): boolean {
  return toll?.holders.some(({ lateStart }) => !lateStart) ?? false;
}

function reportUntolled(rows: readonly Draft[], findings: Findings): void {
  for (const [row] of groupBy(rows, ({ area, period, tollType }) =>
    keyOf(area, period, tollType),
  ).values()) {
    const cause =
      row.tollType === "Otros"
        ? "Un peaje de tipo Otros no está en Peajes: escríbalo"
        : `Peajes no tiene un pliego del área ${row.area} vigente al empezar ${periodText(row.period)}: agréguelo`;
    findings.add("OBLIGATORIO", locate(row, "toll"), `${cause} y vuelva a completar.`);
  }
}

function reportLeftovers({ leftovers }: Transfers, findings: Findings): void {
  for (const { sale, amount } of leftovers) {
    const left = `${amount.isPositive() ? "quedan" : "se transfieren de más"} ${solesText(toNumber(amount.abs()))}`;
    findings.add(
      "CENTIMOS_SOBRANTES",
      locate(sale, "amount"),
      `Al redondear las transferencias de ${sale.company} (área ${sale.area}, ${sale.part}, tipo ${sale.userType}, ${periodText(sale.period)}) ${left} (numeral 6.3.c).`,
    );
  }
}

function saleChanges(draft: Draft, sale: Sale): Change[] {
  return (["toll", "amount"] as const).flatMap((key) =>
    draft[key] === sale[key] ? [] : changeOf(draft, key, sale[key]),
  );
}

/** A row of Formato 2 that formula (13) contradicts is changed with `replace`, and reported without. */
function transferChanges(
  transfers: Transfers,
  existing: ReadonlyMap<string, RowOf<typeof FORMATO_2>>,
  replace: boolean,
  findings: Findings,
): Change[] {
  return transfers.rows.flatMap((transfer) => {
    const row = existing.get(transferKey(transfer));
    if (!row || row.amount === transfer.amount) return [];
    if (replace) return changeOf(row, "amount", transfer.amount);
    const message = `Tiene ${solesText(row.amount)} y la fórmula (13) da ${solesText(transfer.amount)}; no se cambió. Para actualizarla, complete con «Recalcular también lo ya llenado» (--reemplazar).`;
    findings.add("TRANSFERENCIA_DISTINTA", locate(row, "amount"), message, transfer.sale);
    return [];
  });
}

/**
 * Fills Peaje Aplicado and Facturación and adds Formato 2's rows. Figures already there stay,
 * unless `replace` asks to work them out again; those replaced can be restored.
 */
export async function fillFormats(
  workbook: Workbook,
  replace: boolean,
  task: Task,
): Promise<Filling> {
  const [findings, sheets] = [new Findings(), await sheetsOf(workbook, task)];
  const draft = await readRows(FORMATO_1_DRAFT, await sheetOf(FORMATO_1, sheets), findings, task);
  refuseSums(draft, "completar");
  const tolls = monthTolls(
    (await readTable(TOLLS, await sheetOf(TOLLS, sheets), findings, task)).rows,
  );
  const stated = await readTable(
    FORMATO_2,
    (await loadNamed(FORMATO_2, sheets)) ?? [],
    findings,
    task,
  );
  if (draft.layout && !("toll" in draft.layout.columns && "amount" in draft.layout.columns)) {
    throw new UserError(
      `Agregue a ${draft.sheet} las columnas «${FORMATO_1_DRAFT.fields.toll.header}» y «${FORMATO_1_DRAFT.fields.amount.header}», vacías.`,
    );
  }
  const pairs = await mapInSteps(draft.rows, task, FILLING, (row) => {
    const sale = completed(row, tolls, replace);
    return { row, sale, hasToll: sale && (row.tollType !== "SST-SCT" || coversMonth(tolls(row))) };
  });
  reportUntolled(
    pairs.filter(({ hasToll }) => !hasToll).map(({ row }) => row),
    findings,
  );
  if (findings.hasErrors) return { findings: findings.list() };
  const sales = pairs.map(({ sale }) => sale).filter((sale) => sale !== undefined);
  const transfers = await inSteps(transfersOf(sales, tolls, findings), task, FILLING);
  checkLateStarts(
    groupByFields(sales, ["area", "period", "part"]).map(([row]) => row),
    tolls,
    findings,
  );
  reportLeftovers(transfers, findings);
  const existing = indexBy(stated.rows, transferKey);
  const updates = transferChanges(transfers, existing, replace, findings);
  const added = transfers.rows.filter((transfer) => !existing.has(transferKey(transfer)));
  const changes = flatMapped(pairs, ({ row, sale }) => (sale ? saleChanges(row, sale) : []));
  const cells = await applyChanges(
    workbook,
    (await inSteps(changes, task, FILLING)).concat(updates),
    task,
  );
  if (added.length > 0)
    await appendRows(
      workbook,
      [{ definition: FORMATO_2, rows: added }],
      cells > 0 ? uncancellable(task, "Generando el Formato 2") : task,
    );
  return { findings: findings.list(), done: { cells, transfers: added.length } };
}
