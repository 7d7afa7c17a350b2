import { sumBy, toNumber } from "../../core/decimal";
import { groupByFields, groupBy, indexBy, keyOf } from "../../core/grouping";
import { flatMapped, inSteps, mapInSteps } from "../../core/pausable";
import { UserError } from "../../core/user-error";
import { periodText, solesText, countText } from "../../core/wording";
import { cellChange, type Change } from "../../sheets/cell-change";
import { Findings } from "../../tables/findings";
import { locate } from "../../tables/location";
import { readRows, readTable } from "../../tables/read/read-table";
import { setCell } from "../../tables/remedy";
import { refuseSums } from "../../tables/sums";
import type { RowOf, Source, TableDefinition } from "../../tables/table";
import type { ActionContext, Edits } from "../declarations/extra-action";
import { checkWritable } from "./checks/writable";
import { SST_CODES } from "./finding-codes";
import { billedAmount } from "./rules/billing";
import {
  checkLateStarts,
  monthTolls,
  reportUnaddressed,
  type MonthTolls,
} from "./rules/month-tolls";
import { transferKey, transfersOf, type Transfers } from "./rules/transfers";
import { FORMATO_1, FORMATO_1_DRAFT } from "./tables/formats/formato1";
import { FORMATO_2 } from "./tables/formats/formato2";
import { TOLLS } from "./tables/toll-tables";

const FILLING = "Completando el Formato 1";

type Draft = RowOf<typeof FORMATO_1_DRAFT>;
type Sale = RowOf<typeof FORMATO_1>;

async function sheetOf(definition: TableDefinition, { load }: ActionContext): Promise<Source> {
  const sheet = await load(definition);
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
      SST_CODES.CENTIMOS_SOBRANTES,
      locate(sale, "amount"),
      `Al redondear las transferencias de ${sale.company} (área ${sale.area}, ${sale.part}, tipo ${sale.userType}, ${periodText(sale.period)}) ${left} (numeral 6.3.c).`,
    );
  }
}

function reportWithheld({ withheld }: Transfers, findings: Findings): void {
  for (const own of groupBy(withheld, ({ sale }) =>
    keyOf(sale.company, sale.area, sale.period),
  ).values()) {
    const [{ sale }] = own;
    const total = solesText(toNumber(sumBy(own, ({ amount }) => toNumber(amount))));
    const message = `De lo facturado por ${sale.company} en el área ${sale.area} en ${periodText(sale.period)}, ${total} son de un cargo que no es ingreso de ningún titular, y no van al Formato 2.`;
    findings.add(SST_CODES.CARGO_NO_TRANSFERIDO, locate(sale, "amount"), message);
  }
}

function saleChanges(draft: Draft, sale: Sale): Change[] {
  return (["toll", "amount"] as const).flatMap((key) =>
    draft[key] === sale[key] ? [] : cellChange(draft, key, sale[key]),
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
    if (replace) return cellChange(row, "amount", transfer.amount);
    const message = `Tiene ${solesText(row.amount)} y la fórmula (13) da ${solesText(transfer.amount)}; no se cambió. Para actualizarla, complete con «Recalcular también lo ya llenado» (--reemplazar).`;
    findings.add(
      SST_CODES.TRANSFERENCIA_DISTINTA,
      locate(row, "amount"),
      message,
      transfer.sale,
      setCell(row, "amount", transfer.amount),
    );
    return [];
  });
}

/**
 * Fills Peaje Aplicado and Facturación and adds Formato 2's rows. Figures already there stay,
 * unless `replace` asks to work them out again; those replaced can be restored.
 */
export async function planFilling(context: ActionContext): Promise<Edits | undefined> {
  const { load, option: replace, findings, task } = context;
  const draft = await readRows(FORMATO_1_DRAFT, await sheetOf(FORMATO_1, context), findings, task);
  refuseSums(FORMATO_1, draft, "completar");
  const tolls = monthTolls(
    (await readTable(TOLLS, await sheetOf(TOLLS, context), findings, task)).rows,
  );
  const stated = await readTable(FORMATO_2, (await load(FORMATO_2)) ?? [], findings, task);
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
  if (findings.hasErrors) return undefined;
  const sales = pairs.map(({ sale }) => sale).filter((sale) => sale !== undefined);
  const transfers = await inSteps(transfersOf(sales, tolls, findings), task, FILLING);
  const deliveries = groupByFields(sales, ["area", "period", "part", "tollType"]).map(
    ([row]) => row,
  );
  checkLateStarts(deliveries, tolls, findings);
  reportUnaddressed(
    deliveries.filter(({ tollType }) => tollType === "SST-SCT").map(tolls),
    SST_CODES.FALTA_DESTINATARIO,
    "y el Formato 2 no lo admite",
    findings,
  );
  await checkWritable(sales, transfers.rows, context);
  if (findings.hasErrors) return undefined;
  reportLeftovers(transfers, findings);
  reportWithheld(transfers, findings);
  const existing = indexBy(stated.rows, transferKey);
  const updates = transferChanges(transfers, existing, replace, findings);
  const added = transfers.rows.filter((transfer) => !existing.has(transferKey(transfer)));
  const changes = flatMapped(pairs, ({ row, sale }) => (sale ? saleChanges(row, sale) : []));
  return {
    changes: (await inSteps(changes, task, FILLING)).concat(updates),
    additions: added.length > 0 ? [{ definition: FORMATO_2, rows: added }] : [],
    describe: (cells) => ({
      text: replace
        ? "Lo reemplazado quedó en la hoja Originales."
        : "Lo que ya estaba lleno no se tocó; Validar lo compara.",
      highlights: [
        ["Celdas calculadas", countText(cells, "celda")],
        ["Formato 2", countText(added.length, "fila nueva", "filas nuevas")],
      ],
    }),
  };
}
