import { isCellError } from "../../tables/cells";
import { UserError } from "../../core/user-error";
import type { SheetData } from "../../sheets/sheet-data";
import { toGrid } from "./sheet-grid";

const MOST_ROWS = 65_536;

/** Excel 97-2003, which the SGT's Anexo 2 names. Values, widths and number formats only. */
export async function writeXls({ name, cells, columns }: SheetData): Promise<Uint8Array> {
  if (cells.length > MOST_ROWS)
    throw new UserError("Un archivo .xls admite 65,536 filas. Exporte como .xlsx.");
  const { utils, write } = await import("@e965/xlsx");
  const rows = toGrid(cells).map((row) =>
    row.map((cell, column) =>
      typeof cell === "number"
        ? { t: "n", v: cell, z: columns[column]?.numberFormat }
        : isCellError(cell)
          ? cell.error
          : cell,
    ),
  );
  const sheet = {
    ...utils.aoa_to_sheet(rows),
    "!cols": columns.map(({ width }) => ({ wch: width })),
  };
  // Without the shared string table, texts are cut at 255 characters.
  return new Uint8Array(
    write(utils.book_new(sheet, name), {
      type: "array",
      bookType: "biff8",
      bookSST: true,
    }) as ArrayBuffer,
  );
}
