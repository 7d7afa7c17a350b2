import type { Field, TableDefinition } from "../../tables/table";
import { UserError } from "../../core/user-error";
import { quoted } from "../../core/wording";
import { TABLES } from "../../procedures/catalog";
import { isNamed } from "../../tables/read/recognise";
import { isMoment, isMonth, type Value } from "./values";

export const PROFILE_VERSION = 1;

export type ByHeader<T> = Readonly<Record<string, T>>;

/** A table with a column for each month, meter or quarter hour. */
export interface Wide {
  /** Our header for what their headers say. */
  readonly encabezados: string;
  /** Our header for the cells below them. */
  readonly celdas: string;
  readonly excepto?: readonly string[];
}

/** How one system's export becomes one of our tables. Users store it: see docs/profiles.md. */
export interface Profile {
  readonly version: typeof PROFILE_VERSION;
  readonly formato: string;
  readonly columnas: ByHeader<string>;
  readonly fijos: ByHeader<Value>;
  readonly valores: ByHeader<ByHeader<Value>>;
  readonly factores: ByHeader<number>;
  /** A second column: the year of a month, or the time of a day. */
  readonly complementos?: ByHeader<string>;
  /** By their header, the values whose rows are left out. */
  readonly omitir?: ByHeader<readonly string[]>;
  readonly sumar?: boolean;
  readonly ancho?: Wide;
  /** Their times mark the start of each quarter hour; ours mark its end. */
  readonly inicio?: boolean;
  readonly decimal?: "punto" | "coma";
}

export function emptyProfile({ name }: TableDefinition): Profile {
  return {
    version: PROFILE_VERSION,
    formato: name,
    columnas: {},
    fijos: {},
    valores: {},
    factores: {},
  };
}

export function tableOf({ formato }: Pick<Profile, "formato">): TableDefinition {
  const table = TABLES.find((one) => isNamed(one, formato));
  if (table) return table;
  throw new UserError(`${quoted(formato)} no es una tabla de Liquida. Corrija «formato».`);
}

/** As a file may bring them: those that Liquida computes are not required. */
export function fieldsOf(table: TableDefinition): Field[] {
  return Object.values((table.draft ?? table).fields);
}

/** Beside a quarter hour, the month is that quarter hour's unless another source is given. */
export function followsMoment(field: Field, profile: Profile): boolean {
  const moment = isMonth(field) && fieldsOf(tableOf(profile)).find(isMoment);
  if (!moment || field.header in profile.fijos) return false;
  const column = profile.columnas[field.header];
  return column === undefined || column === profile.columnas[moment.header];
}

export function isGiven(field: Field, profile: Profile): boolean {
  const { columnas, fijos, ancho } = profile;
  return (
    [...Object.keys(columnas), ...Object.keys(fijos), ancho?.encabezados, ancho?.celdas].includes(
      field.header,
    ) || followsMoment(field, profile)
  );
}

export function missingFields(profile: Profile): Field[] {
  return fieldsOf(tableOf(profile)).filter((field) => field.required && !isGiven(field, profile));
}

/** Their headers that the profile needs. */
export function columnsNamed({ columnas, complementos = {}, omitir = {} }: Profile): string[] {
  return [
    ...new Set([
      ...Object.values(columnas),
      ...Object.values(complementos),
      ...Object.keys(omitir),
    ]),
  ];
}

/** Without the fixed months, dates and years, which would put a later file's rows in the wrong one. */
export function timeless(profile: Profile): Profile {
  const dated = fieldsOf(tableOf(profile))
    .filter(({ type, header }) => ["period", "date"].includes(type.kind) || /^Año\b/.test(header))
    .map(({ header }) => header);
  const fijos = Object.entries(profile.fijos).filter(([header]) => !dated.includes(header));
  return { ...profile, fijos: Object.fromEntries(fijos) };
}

export function profileText(profile: Profile): string {
  return `${JSON.stringify(profile, null, 2)}\n`;
}
