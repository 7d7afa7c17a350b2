import { UserError } from "../core/user-error";
import { listText } from "../core/wording";
import { TABLES, OFFICIAL_FORMATS } from "../procedures/catalog";
import { PARAMETERS } from "../tables/parameters";
import { isNamed } from "../tables/read/recognise";
import type { TableDefinition } from "../tables/table";

export function formatOf(id: string, among: readonly TableDefinition[] = TABLES): TableDefinition {
  const format = among.find((table) => isNamed(table, id));
  if (format) return format;
  throw new UserError(
    `«${id}» no es un formato. Use ${listText([...new Set(among.map((table) => table.name))], "o")}.`,
  );
}

export function oneOf<T extends string>(
  flag: string,
  given: string | undefined,
  options: readonly T[],
): T | undefined {
  const found = options.find((option) => option === given);
  if (given === undefined || found) return found;
  throw new UserError(`${flag} debe ser ${listText(options, "o")}.`);
}

export function checkIsXlsx(output: string): void {
  if (!/\.xlsx$/i.test(output)) throw new UserError("--salida debe ser un archivo .xlsx.");
}

/** For help that shows what a table's name looks like. */
export const SAMPLE_TABLE: string = (OFFICIAL_FORMATS[0] ?? PARAMETERS).name;
