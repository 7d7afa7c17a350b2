/**
 * The sheets that a write makes for its own use. One counts as scratch only while it is hidden and
 * bears the mark, so neither a look-alike name nor a sheet that the user unhid is ever deleted.
 */

const MARK = "liquida.temporal";
/** The mark's value on a backup that may hold the only copy of a sheet. */
const KEEP = "conservar";

interface ListedSheet {
  /** With its id, name and visibility loaded. */
  readonly sheet: Excel.Worksheet;
  /** The token of the transaction that made it, while it is scratch. */
  readonly owner: string | undefined;
}

const TOKEN_PREFIX = "~liq";

/** Tells one transaction's sheets from those of any other. */
export function newToken(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(5));
  return `${TOKEN_PREFIX}${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** In tab order. */
export async function listSheets(context: Excel.RequestContext): Promise<ListedSheet[]> {
  const { worksheets } = context.workbook;
  worksheets.load("items/id,items/name,items/visibility");
  await context.sync();
  const hidden = worksheets.items.filter((sheet) => sheet.visibility === "Hidden");
  const marks = new Map(
    hidden.map((sheet) => [sheet, sheet.customProperties.getItemOrNullObject(MARK).load("value")]),
  );
  await context.sync();
  return Array.from(worksheets.items, (sheet) => {
    const mark = marks.get(sheet);
    const isScratch = mark !== undefined && !mark.isNullObject && mark.value !== KEEP;
    return { sheet, owner: isScratch ? mark.value : undefined };
  });
}

/** For a read-only file, which may refuse even the reading of a mark: office.js sends it as a write. */
export async function namesWithoutMarks(context: Excel.RequestContext): Promise<string[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  return Array.from(sheets.items, ({ name }) => name).filter(
    (name) => !name.startsWith(TOKEN_PREFIX),
  );
}

export function markAsScratch(sheet: Excel.Worksheet, token: string): void {
  sheet.customProperties.add(MARK, token);
}

export function markToKeep(sheet: Excel.Worksheet): void {
  sheet.customProperties.add(MARK, KEEP);
}

/** Its name starts with the token, which identifies it even if the batch stops before the mark. */
export function addScratch(
  context: Excel.RequestContext,
  token: string,
  label: string,
): Excel.Worksheet {
  const sheet = context.workbook.worksheets.add(`${token} ${label}`);
  markAsScratch(sheet, token);
  sheet.visibility = "Hidden";
  return sheet;
}

/** Makes it an ordinary sheet. */
export function publish(sheet: Excel.Worksheet): void {
  sheet.visibility = "Visible";
  sheet.customProperties.getItem(MARK).delete();
}

/** Undoes `publish`, however far it got. */
export function withdraw(sheet: Excel.Worksheet, token: string): void {
  markAsScratch(sheet, token);
  sheet.visibility = "Hidden";
}

/** Deletes one transaction's scratch sheets. */
export async function discard(context: Excel.RequestContext, token: string): Promise<void> {
  for (const { sheet, owner } of await listSheets(context)) {
    if (owner === token || sheet.name.startsWith(token)) sheet.delete();
  }
}
