import { UserError } from "../../core/user-error";
import { listText, quoted } from "../../core/wording";
import { headerKey, namesAnotherUnit, nearest } from "../../tables/read/names";
import type { Field, TableDefinition } from "../../tables/table";
import {
  fieldsOf,
  PROFILE_VERSION,
  tableOf,
  type ByHeader,
  type Profile,
  type Wide,
} from "./profile";
import { isAdditive } from "./units";
import { isMonth, problemWith, type Value } from "./values";
import { spellingsOf, valueKey } from "./words";

const KEYS =
  "version formato columnas fijos valores factores complementos omitir sumar ancho inicio decimal".split(
    " ",
  );

function fail(message: string): never {
  throw new UserError(message);
}

/** A mistyped key would otherwise be a factor or a rule lost in silence. */
function objectAt(
  value: unknown,
  place: string,
  keys?: readonly string[],
): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    fail(`${place} debe ser un objeto entre llaves, como {"clave": "valor"}.`);
  const unknown = Object.keys(value).find((key) => keys && !keys.includes(key));
  if (keys && unknown !== undefined)
    fail(`${quoted(unknown)} no es una clave válida. Use ${listText(keys, "o")}.`);
  return value as Record<string, unknown>;
}

function textAt(value: unknown, place: string): string {
  return typeof value === "string" && value.trim()
    ? value
    : fail(`${place} debe ser un texto entre comillas.`);
}

function textsAt(value: unknown, place: string): string[] {
  if (Array.isArray(value) && value.every((one) => ["string", "number"].includes(typeof one)))
    return value.map(String);
  return fail(`${place} debe ser una lista de textos, como ["uno", "otro"].`);
}

function flagAt(value: unknown, place: string): boolean | undefined {
  return value === undefined || typeof value === "boolean"
    ? value
    : fail(`${place} debe ser true o false.`);
}

function valueAt(value: unknown, place: string, field?: Field): Value {
  if (typeof value !== "string" && typeof value !== "number")
    fail(`${place} debe ser un texto o un número.`);
  const problem = field && problemWith(field, value);
  return problem ? fail(`${place}: ${problem.message}`) : value;
}

function fieldNamed(table: TableDefinition, name: string, place: string): Field {
  const fields = fieldsOf(table);
  const field =
    fields.find(({ header }) => header === name) ??
    fields.find((one) =>
      spellingsOf(one).some((spelling) => headerKey(spelling) === headerKey(name)),
    );
  if (field && !namesAnotherUnit(name, `${field.header} ${field.unit ?? ""}`)) return field;
  const headers = fields.map(({ header }) => header);
  const guess = field?.header ?? nearest(name, headers);
  const fix = guess ? `¿Quiso decir «${guess}»?` : `Sus columnas son ${listText(headers)}.`;
  return fail(`En ${place}, ${quoted(name)} no es una columna de ${table.name}. ${fix}`);
}

/** A section by our headers, which come out in their own spelling. */
function section<T>(
  table: TableDefinition,
  given: unknown,
  key: string,
  read: (value: unknown, place: string, field: Field) => T,
): ByHeader<T> {
  const result: Record<string, T> = {};
  for (const [name, value] of Object.entries(objectAt(given ?? {}, `«${key}»`))) {
    const field = fieldNamed(table, name, `«${key}»`);
    if (field.header in result) fail(`En «${key}», «${field.header}» figura dos veces. Deje una.`);
    result[field.header] = read(value, `En «${key}», «${field.header}»`, field);
  }
  return result;
}

function valuesAt(given: unknown, place: string, field: Field): ByHeader<Value> {
  const seen = new Map<string, Value>();
  const pairs = Object.entries(objectAt(given, place)).map(([theirs, ours]) => {
    const value = valueAt(ours, `${place}, ${quoted(theirs)}`, field);
    if ((seen.get(valueKey(theirs)) ?? value) !== value)
      fail(`${place}, ${quoted(theirs)} tiene dos equivalencias. Deje una.`);
    seen.set(valueKey(theirs), value);
    return [theirs, value] as const;
  });
  return Object.fromEntries(pairs);
}

function factorAt(value: unknown, place: string, field: Field): number {
  if (field.type.kind !== "number")
    fail(`${place} no es una columna de números y no admite un factor.`);
  if (typeof value === "number" && Number.isFinite(value) && value > 0) return value;
  return fail(`${place} debe ser un número mayor que cero y sin comillas: de MWh a kWh es 1000.`);
}

function complementAt(value: unknown, place: string, field: Field): string {
  if (field.type.kind === "period" || isAdditive(field)) return textAt(value, place);
  return fail(
    `${place} no admite una segunda columna: solo un mes, una fecha con hora, una cantidad o un monto.`,
  );
}

function wideAt(table: TableDefinition, given: unknown): Wide {
  const wide = objectAt(given, "«ancho»", ["encabezados", "celdas", "excepto"]);
  const header = (key: string): string =>
    fieldNamed(table, textAt(wide[key], `En «ancho», «${key}»`), "«ancho»").header;
  const [encabezados, celdas] = [header("encabezados"), header("celdas")];
  if (encabezados === celdas)
    fail("En «ancho», «encabezados» y «celdas» deben ser columnas distintas.");
  const excepto =
    wide.excepto === undefined ? undefined : textsAt(wide.excepto, "En «ancho», «excepto»");
  return { encabezados, celdas, excepto };
}

function omissionsAt(given: unknown): ByHeader<string[]> {
  return Object.fromEntries(
    Object.entries(objectAt(given, "«omitir»")).map(([theirs, values]) => [
      theirs,
      textsAt(values, `En «omitir», ${quoted(theirs)}`),
    ]),
  );
}

function checkCoherence(profile: Profile, fields: readonly Field[]): void {
  const { columnas, fijos, factores, complementos = {}, ancho } = profile;
  if (Object.keys(columnas).length === 0 && !ancho)
    fail("«columnas» no nombra ninguna columna del archivo.");
  for (const { header, type } of fields) {
    const isSpread =
      header === ancho?.celdas || (header === ancho?.encabezados && type.kind !== "period");
    if ([header in columnas, header in fijos, isSpread].filter(Boolean).length > 1)
      fail(`«${header}» tiene más de un origen entre «columnas», «fijos» y «ancho». Deje uno.`);
    if (
      header in complementos &&
      (isSpread || valueKey(complementos[header]) === valueKey(columnas[header]))
    )
      fail(`El complemento de «${header}» debe ser otra columna, junto a la de «columnas».`);
    if ((header in factores || header in complementos) && !(header in columnas) && !isSpread)
      fail(`«${header}» tiene un factor o un complemento, pero no está en «columnas». Agréguela.`);
  }
  if (profile.sumar && !fields.some(isAdditive))
    fail(`${profile.formato} no tiene cantidades ni montos que sumar. Quite «sumar».`);
}

function checkVersion(version: unknown): void {
  if (version === PROFILE_VERSION) return;
  fail(
    typeof version === "number" && version > PROFILE_VERSION
      ? `Es de la versión ${version}, y esta Liquida lee hasta la ${PROFILE_VERSION}. Actualice Liquida.`
      : `Debe tener "version": ${PROFILE_VERSION}.`,
  );
}

/** Throws a `UserError` that names the key at fault. Required columns may still be missing. */
export function checkProfile(json: unknown): Profile {
  checkVersion(objectAt(json, "El perfil").version);
  const given = objectAt(json, "El perfil", KEYS);
  const table = tableOf({ formato: textAt(given.formato, "«formato»") });
  const optional = <T>(key: string, read: (value: unknown) => T): T | undefined =>
    given[key] === undefined ? undefined : read(given[key]);
  const ancho = optional("ancho", (value) => wideAt(table, value));
  // Under headers that only name a month, the fixed value is its year.
  const fixedAt = (value: unknown, place: string, field: Field): Value => {
    if (field.header !== ancho?.encabezados || !isMonth(field)) return valueAt(value, place, field);
    const year = valueAt(value, place);
    return problemWith(field, `enero ${year}`)
      ? fail(`${place} debe ser el año de los meses.`)
      : year;
  };
  const profile: Profile = {
    version: PROFILE_VERSION,
    formato: table.name,
    columnas: section(table, given.columnas, "columnas", textAt),
    fijos: section(table, given.fijos, "fijos", fixedAt),
    valores: section(table, given.valores, "valores", valuesAt),
    factores: section(table, given.factores, "factores", factorAt),
    complementos: optional("complementos", (value) =>
      section(table, value, "complementos", complementAt),
    ),
    omitir: optional("omitir", omissionsAt),
    sumar: flagAt(given.sumar, "«sumar»"),
    ancho,
    inicio: flagAt(given.inicio, "«inicio»"),
    decimal: optional("decimal", (mark) =>
      mark === "punto" || mark === "coma" ? mark : fail('«decimal» debe ser "punto" o "coma".'),
    ),
  };
  checkCoherence(profile, fieldsOf(table));
  return profile;
}

/** `name` is the file or the row that the text came from. */
export function parseProfile(text: string, name: string): Profile {
  try {
    return checkProfile(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch (error) {
    if (!(error instanceof UserError || error instanceof SyntaxError)) throw error;
    const cause =
      error instanceof UserError
        ? error.message
        : "No es un JSON bien escrito: revise sus comillas, comas y llaves.";
    throw new UserError(`El perfil ${name} no es válido. ${cause}`);
  }
}
