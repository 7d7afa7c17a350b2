import { UserError } from "../../core/user-error";
import { quoted } from "../../core/wording";
import type { Area } from "../../sheets/address";

/** The sheet, with its id, name and visibility loaded. */
export async function findSheet(
  context: Excel.RequestContext,
  name: string,
): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name);
  sheet.load(["id", "name", "visibility"]);
  await context.sync();
  if (!sheet.isNullObject) return sheet;
  throw missingSheet(name);
}

export function missingSheet(name: string): UserError {
  return new UserError(`El libro no tiene la hoja ${quoted(name)}. Revise si cambió de nombre.`);
}

/** Ids survive a user who renames or moves the sheet between two batches. */
export function sheetById(context: Excel.RequestContext, id: string): Excel.Worksheet {
  return context.workbook.worksheets.getItem(id);
}

/** Untracked, or Excel would hold thousands of ranges and need a batch to release them. */
export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns).untrack();
}

/** The sheets' names must be loaded. */
export async function refuseProtected(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<void> {
  for (const sheet of sheets) sheet.protection.load("protected");
  await context.sync();
  const locked = sheets.find((sheet) => sheet.protection.protected);
  if (!locked) return;
  throw new UserError(
    `La hoja ${quoted(locked.name)} está protegida. Use Revisar > Desproteger hoja e inténtelo de nuevo.`,
  );
}

/** The filters that hide rows right now: each sheet's own and those of its tables. */
export async function activeFilters(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<Excel.AutoFilter[]> {
  for (const sheet of sheets) sheet.tables.load("items/id");
  await context.sync();
  const owners = sheets.flatMap((sheet) => [sheet, ...sheet.tables.items]);
  const filters = owners.map((owner) => owner.autoFilter.load("isDataFiltered"));
  await context.sync();
  return filters.filter((filter) => filter.isDataFiltered);
}
