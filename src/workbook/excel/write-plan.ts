import { UserError } from "../../formats/user-error";
import type { SheetData } from "../../sheets/sheet-data";
import { run, runPatiently } from "./run";
import { addScratch, listSheets } from "./scratch";
import { refuseProtected } from "./sheets";

/** A sheet that the workbook already has. */
export interface Existing {
  readonly id: string;
  /** Address of its filter buttons' range, without the sheet's name. */
  readonly filter: string | undefined;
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

async function describe(
  context: Excel.RequestContext,
  sheets: readonly Excel.Worksheet[],
): Promise<Map<string, Existing>> {
  const loaded = sheets.map((sheet) => ({
    sheet,
    range: sheet.autoFilter.getRangeOrNullObject().load("address").untrack(),
  }));
  await context.sync();
  return new Map(
    loaded.map(({ sheet, range }) => {
      const filter = range.isNullObject ? undefined : range.address.split("!").at(-1);
      return [sheet.name.toUpperCase(), { id: sheet.id, filter }];
    }),
  );
}

/**
 * Checks that the write can go ahead and clears what an interrupted one left behind.
 * Gives the sheets to replace, by upper-case name.
 */
export function survey(sheets: readonly SheetData[]): Promise<Map<string, Existing>> {
  const names = new Set(sheets.map(({ name }) => name.toUpperCase()));
  return run(async (context) => {
    await refuseProtectedStructure(context);
    const listed = await listSheets(context);
    const replaced = listed
      .filter(({ sheet, owner }) => !owner && names.has(sheet.name.toUpperCase()))
      .map(({ sheet }) => sheet);
    await refuseProtected(context, replaced);
    for (const { sheet, owner } of listed) if (owner) sheet.delete();
    return describe(context, replaced);
  });
}

/** Every final name exists from here on, since formulas and drop-downs refer to other sheets. */
export function createDrafts(
  sheets: readonly SheetData[],
  existing: ReadonlyMap<string, Existing>,
  token: string,
): Promise<Placement[]> {
  return runPatiently(async (context) => {
    const made = sheets.map((data, index) => {
      const old = existing.get(data.name.toUpperCase());
      const draft = addScratch(context, token, `nueva ${index + 1}`).load("id");
      if (!old) draft.name = data.name;
      const backup = old && addScratch(context, token, `copia ${index + 1}`).load(["id", "name"]);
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
