import { isoText, valueOrRaw } from "../tables/export/values";
import { controlTotal, SGT_INVOICES } from "../procedures/contracts/tables/sgt-invoices";
import { mapped, type Steps } from "../core/pausable";
import type { Row, TableDefinition } from "../tables/table";
import { area, type Cell, type SheetData } from "./sheet-data";
import { cellFor } from "./template";

/** No thousands separator, which the SGT's Anexo 2 forbids and no other format asks for. */
function submissionSheet(
  { name, fields }: TableDefinition,
  rows: readonly (readonly Cell[])[],
  isText: (kind: string) => boolean,
): SheetData {
  const all = Object.values(fields);
  return {
    name,
    cells: [all.map((field) => field.header), ...rows],
    columns: all.map(({ header, type }) => ({
      width: Math.max(type.width, header.length + 2),
      numberFormat: isText(type.kind) ? "@" : type.numberFormat.replace("#,##", ""),
    })),
    styles: [{ area: area(0, 0, 1, all.length), style: { bold: true } }],
    frozen: { rows: 1, columns: 0 },
  };
}

function sgtSheet(rows: readonly Row[]): SheetData {
  const fields = Object.entries(SGT_INVOICES.fields);
  const cells = rows.map((row) =>
    fields.map(([key, field]) => isoText(valueOrRaw(row, key), field)),
  );
  const summable = rows.flatMap(({ documentType, amount }) =>
    typeof amount === "number" ? [{ documentType: String(documentType), amount }] : [],
  );
  const total = fields.map(([key], column) =>
    column === 0 ? "Total" : key === "amount" ? controlTotal(summable) : null,
  );
  return submissionSheet(SGT_INVOICES, [...cells, total], (kind) => kind !== "number");
}

/** A header row and the data in the norm's column order, with nothing of Liquida's around it. */
export function* exportSheet(definition: TableDefinition, rows: readonly Row[]): Steps<SheetData> {
  if (definition === SGT_INVOICES) return sgtSheet(rows);
  const fields = Object.entries(definition.fields);
  return submissionSheet(
    definition,
    yield* mapped(rows, (row) =>
      fields.map(([key, field]) => cellFor(field, valueOrRaw(row, key), 1900)),
    ),
    () => false,
  );
}
