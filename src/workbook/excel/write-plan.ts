import type { Grid } from "../../tables/cells";
import { UserError } from "../../core/user-error";
import { isOwnSheet, MARK_ROW, wasGenerated } from "../../sheets/ownership";
import { area, isFormula, type SheetData } from "../../sheets/sheet-data";
import { ExcelRefusal } from "./errors";
import { run, runPatiently } from "./run";
import { addScratch, listSheets } from "./scratch";
import { rangeOf, refuseProtected } from "./sheets";
import type { Transaction } from "./transaction";

/** A sheet that the workbook already has. */
interface Existing {
  readonly id: string;
  /** Address of its filter buttons' range, without the sheet's name. */
  readonly filter: string | undefined;
  /** Address of its cells, with the sheet's name: it shows if the user renames it or adds rows. */
  readonly used: string;
  readonly isGenerated: boolean;
}

export interface Replaced extends Existing {
  /** An empty scratch sheet, for a copy of the old cells. */
  readonly backupId: string;
  readonly backupName: string;
}

/** Where one sheet's data goes. */
export interface Placement {
  readonly data: SheetData;
  /** The hidden sheet to fill: the new sheet itself, or a stand-in for the one it replaces. */
  readonly draftId: string;
  readonly replaces: Replaced | undefined;
}

async function refuseProtectedStructure(context: Excel.RequestContext): Promise<void> {
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  if (!protection.protected) return;
  throw new UserError(
    "La estructura del libro está protegida y no admite hojas nuevas. Desactive Revisar > Proteger libro e inténtelo de nuevo.",
  );
}

export function usedCells(sheet: Excel.Worksheet): Excel.Range {
  return sheet.getUsedRange(true).load("address").untrack();
}

async function describe(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<Map<string, Existing>> {
  const loaded = sheets.map((sheet) => ({
    sheet,
    range: sheet.autoFilter.getRangeOrNullObject().load("address").untrack(),
    used: usedCells(sheet),
    head: rangeOf(sheet, area(0, 0, MARK_ROW + 1)).load("values"),
  }));
  await context.sync();
  return new Map(
    loaded.map(({ sheet, range, used, head }) => [
      sheet.name.toUpperCase(),
      {
        id: sheet.id,
        filter: range.isNullObject ? undefined : range.address.split("!").at(-1),
        used: used.address,
        isGenerated: isOwnSheet(sheet.name, head.values as Grid),
      },
    ]),
  );
}

function isGenerated({ cells }: SheetData): boolean {
  const head = cells.slice(0, MARK_ROW + 1);
  return wasGenerated(head.map(([cell = null]) => [isFormula(cell) ? null : cell]));
}

/** The names were chosen before a calculation that gives the user time to take one of them. */
function refuseTaken(sheets: readonly SheetData[], existing: ReadonlyMap<string, Existing>): void {
  for (const data of sheets.filter(isGenerated)) {
    if (existing.get(data.name.toUpperCase())?.isGenerated === false)
      throw new ExcelRefusal("ItemAlreadyExists");
  }
}

/**
 * Checks that the write can go ahead and clears what an interrupted transaction left behind.
 * Gives the sheets to replace, by upper-case name.
 */
export function survey(
  sheets: readonly SheetData[],
  token: string,
): Promise<Map<string, Existing>> {
  const names = new Set(sheets.map(({ name }) => name.toUpperCase()));
  return run(async (context) => {
    await refuseProtectedStructure(context);
    const listed = await listSheets(context);
    const replaced = listed
      .filter(({ sheet, owner }) => !owner && names.has(sheet.name.toUpperCase()))
      .map(({ sheet }) => sheet);
    await refuseProtected(context, replaced);
    for (const { sheet, owner } of listed) if (owner && owner !== token) sheet.delete();
    const existing = await describe(context, replaced);
    refuseTaken(sheets, existing);
    return existing;
  });
}

/** Every final name exists from here on, since formulas and drop-downs refer to other sheets. */
export function createDrafts(
  sheets: readonly SheetData[],
  existing: ReadonlyMap<string, Existing>,
  transaction: Transaction,
): Promise<Placement[]> {
  const { token } = transaction;
  return runPatiently(async (context) => {
    const made = sheets.map((data) => {
      const number = transaction.nextScratchNumber();
      const old = existing.get(data.name.toUpperCase());
      const draft = addScratch(context, token, `nueva ${number}`).load("id");
      if (!old) draft.name = data.name;
      const backup = old && addScratch(context, token, `copia ${number}`).load(["id", "name"]);
      return { data, old, draft, backup };
    });
    await context.sync();
    return made.map(({ data, old, draft, backup }) => ({
      data,
      draftId: draft.id,
      replaces: old && backup && { ...old, backupId: backup.id, backupName: backup.name },
    }));
  });
}
