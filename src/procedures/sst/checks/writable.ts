import { Case } from "../../../tables/case";
import { checkCodes, CODE_LISTS } from "../../../tables/code-lists";
import { Findings, Problem } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { readTable } from "../../../tables/read/read-table";
import type { RowOf, Source } from "../../../tables/table";
import type { ActionContext } from "../../declarations/extra-action";
import type { Transfer } from "../rules/transfers";
import { FORMATO_1 } from "../tables/formats/formato1";
import { FORMATO_2 } from "../tables/formats/formato2";

// What Completar is about to write goes through the readers that will validate it.

function checkSales(sales: readonly RowOf<typeof FORMATO_1>[], findings: Findings): void {
  for (const field of ["toll", "amount"] as const) {
    const { header, type } = FORMATO_1.fields[field];
    const read = type.readerFor({
      header,
      cells: [],
      dateSystem: 1900,
      tableUsesComma: () => false,
    });
    for (const sale of sales) {
      const value = read(sale[field]);
      if (!(value instanceof Problem)) continue;
      const message = `Lo calculado no cabe en el Formato 1; revise Peajes y la energía. ${value.message}`;
      findings.add(value.code, locate(sale, field), message);
    }
  }
}

function sourceOf(transfers: readonly Transfer[]): Source {
  const keys = Object.keys(FORMATO_2.fields) as (keyof typeof FORMATO_2.fields)[];
  const grid = [
    keys.map((key) => FORMATO_2.fields[key].header),
    ...transfers.map((transfer) => keys.map((key) => transfer[key])),
  ];
  return { name: FORMATO_2.name, grid, dateSystem: 1900, isText: false };
}

async function checkTransfers(
  transfers: readonly Transfer[],
  context: ActionContext,
): Promise<void> {
  const { load, findings, task } = context;
  const tables = [];
  for (const list of CODE_LISTS)
    tables.push(await readTable(list, (await load(list)) ?? [], new Findings(), task));
  const found = new Findings();
  const written = await readTable(FORMATO_2, sourceOf(transfers), found, task);
  checkCodes(new Case(tables), found, [written]);
  const reported = new Set<string>();
  for (const { severity, code, line = 0, message } of found.list()) {
    const transfer = transfers[line - 2];
    if (severity !== "error" || !transfer || reported.has(message)) continue;
    reported.add(message);
    const cause = `Su transferencia a ${transfer.holder} no sería válida en el Formato 2; revise Peajes. ${message}`;
    findings.include([{ ...locate(transfer.sale), code, severity, message: cause }]);
  }
}

export async function checkWritable(
  sales: readonly RowOf<typeof FORMATO_1>[],
  transfers: readonly Transfer[],
  context: ActionContext,
): Promise<void> {
  checkSales(sales, context.findings);
  if (!context.findings.hasErrors) await checkTransfers(transfers, context);
}
