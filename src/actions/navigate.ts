import { UNATTENDED } from "../core/task";
import { UserError } from "../core/user-error";
import { TABLES } from "../procedures/catalog";
import { cellAddress } from "../sheets/address";
import type { Location } from "../tables/location";
import { isNamed } from "../tables/read/recognise";
import type { CellEdit, Workbook } from "./workbook";

/** Selects the cell of a finding, or a table's sheet under whichever spelling the user gave it. */
export async function show(
  workbook: Workbook,
  { sheet, line = 1, column = 0 }: Location,
): Promise<void> {
  const names = await workbook.sheetNames();
  const table = TABLES.find((definition) => isNamed(definition, sheet));
  const name =
    names.find((candidate) => candidate === sheet) ??
    names.find((candidate) => table && isNamed(table, candidate));
  if (!name)
    throw new UserError(
      `Este libro no tiene la hoja ${sheet}. «Crear plantillas» agrega las que falten.`,
    );
  await workbook.select({ sheet: name, row: line - 1, column });
}

/** Writes a formula in the selected cell, if that is empty, and gives its address. */
export async function insertFormula(
  workbook: Workbook,
  formula: string,
  numberFormat?: string,
  alongside: readonly CellEdit[] = [],
): Promise<string> {
  const { sheet, row, column, empty } = await workbook.activeCell();
  const address = cellAddress(row, column);
  if (!empty)
    throw new UserError(`La celda ${address} no está vacía. Elija una vacía y vuelva a insertar.`);
  await workbook.edit(
    sheet,
    [{ row, column, cell: { formula }, numberFormat }, ...alongside],
    UNATTENDED,
  );
  return address;
}
