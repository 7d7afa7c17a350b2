import { MAX_TEXT_LENGTH } from "../../core/limits";
import type { Task } from "../../core/task";
import { UserError } from "../../core/user-error";
import { FIRST_REPORT_ROW, listReport } from "../../sheets/list-report";
import { textOf } from "../../tables/cells";
import type { Findings } from "../../tables/findings";
import { ownSheet, sheetsOf } from "../sources";
import type { Workbook } from "../workbook";
import { parseProfile } from "./parse-profile";
import type { Plan } from "./plan";
import type { Profile } from "./profile";
import { valueKey } from "./words";

// The profiles that a workbook keeps, a row for each.

const SHEET = "Perfiles";

const COLUMNS = [
  { label: "Tabla", width: 18 },
  { label: "Hecho con", width: 30 },
  { label: "Encabezados del archivo", width: 50 },
  { label: "Perfil", width: 110 },
];

export interface Stored {
  readonly profile: Profile;
  readonly origin: string;
  /** The `signatureOf` the file that it was made with; empty if it came as a file of its own. */
  readonly signature: string;
}

/** Tells one system's export from another's: all its headers but those that change each month. */
export function signatureOf({ foreign, spread, feeds, profile }: Plan): string {
  const across = feeds.find(({ field }) => field.header === profile.ancho?.encabezados);
  // Any header could be a meter's, so those do count.
  const isDated = ["period", "date"].includes(across?.field.type.kind ?? "");
  const changing = new Set(isDated ? spread.map(({ index }) => index) : []);
  const labels = foreign.columns
    .filter(({ index }) => !changing.has(index))
    .map(({ label }) => valueKey(label));
  return labels.sort().join(" | ").slice(0, MAX_TEXT_LENGTH).trim();
}

async function rowsIn(workbook: Workbook, task: Task): Promise<{ name: string; rows: string[][] }> {
  const { name, grid } = await ownSheet(SHEET, await sheetsOf(workbook, task));
  return { name, rows: grid.slice(FIRST_REPORT_ROW).map((cells) => cells.map(textOf)) };
}

/** One that was damaged is reported and not used. */
export async function storedProfiles(
  workbook: Workbook,
  findings: Findings,
  task: Task,
): Promise<Stored[]> {
  const { name, rows } = await rowsIn(workbook, task);
  return rows.flatMap(([, origin = "", signature = "", text = ""], index) => {
    try {
      return text ? [{ profile: parseProfile(text, "guardado"), origin, signature }] : [];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      findings.add(
        "PERFIL_INVALIDO",
        { sheet: name, line: FIRST_REPORT_ROW + index + 1 },
        `${error.message} No se usó.`,
      );
      return [];
    }
  });
}

export function rowFor({ profile, origin, signature }: Stored): string[] {
  const text = JSON.stringify(profile);
  if (text.length <= MAX_TEXT_LENGTH) return [profile.formato, origin, signature, text];
  throw new UserError(
    "El perfil es demasiado largo para guardarlo en el libro. Úselo desde la línea de comandos, con --perfil.",
  );
}

/** It takes the place of the one for the same export. */
export async function storeProfile(
  workbook: Workbook,
  row: readonly string[],
  task: Task,
): Promise<void> {
  const { name, rows } = await rowsIn(workbook, task);
  const [, origin, signature] = row;
  const isReplaced = (old: readonly string[]): boolean =>
    old[2] === signature && (signature !== "" || old[1] === origin);
  const kept = rows.filter((old) => old.some(Boolean) && !isReplaced(old));
  const note =
    "Importar aplica cada perfil a los archivos que traen sus mismos encabezados. Para olvidar uno, elimine su fila.";
  await workbook.write(
    [listReport({ name, title: "Perfiles de importación", note }, COLUMNS, [...kept, row])],
    task,
  );
}
