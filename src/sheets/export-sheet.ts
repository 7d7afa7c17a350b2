import { mapped, type Steps } from "../core/pausable";
import { isoText, valueOrRaw } from "../tables/export/values";
import type { Row, TableDefinition } from "../tables/table";
import { area, type Cell, type SheetData } from "./sheet-data";
import { cellFor } from "./template";

/** No thousands separator, which some formats forbid and none asks for. */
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

interface Style {
  readonly hasTextDates?: true;
  readonly totalRow?: (rows: readonly Row[]) => Cell[];
}

/** A header row and the data in the norm's column order, with nothing of Liquida's around it. */
export function* exportSheet(
  definition: TableDefinition,
  rows: readonly Row[],
  { hasTextDates, totalRow }: Style,
): Steps<SheetData> {
  const fields = Object.entries(definition.fields);
  const cells: Cell[][] = yield* mapped(rows, (row) =>
    fields.map(([key, field]) =>
      hasTextDates
        ? isoText(valueOrRaw(row, key), field)
        : cellFor(field, valueOrRaw(row, key), 1900),
    ),
  );
  if (totalRow) cells.push(totalRow(rows));
  return submissionSheet(definition, cells, (kind) => hasTextDates === true && kind !== "number");
}
