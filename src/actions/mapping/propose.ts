import { textOf } from "../../tables/cells";
import type { Field, TableDefinition } from "../../tables/table";
import { isNumeric, type Foreign } from "./foreign";
import { matchColumns, shareOf, yearColumn, type Match } from "./match-columns";
import { conversionsOf, planOver } from "./plan";
import { emptyProfile, fieldsOf, missingFields, type Profile, type Wide } from "./profile";
import { conversionOf, quantityIn } from "./units";
import { isFigure, isMoment, isMonth, obviousValue } from "./values";
import { spreadAmong } from "./wide";
import { conceptsOf } from "./words";

/** Headers that are months, times or levels; or, beside a column of quarter hours, meters. */
function wideOf(
  foreign: Foreign,
  fields: readonly Field[],
  matches: Map<Field, Match>,
): Wide | undefined {
  const lacking = fields.filter((field) => field.required && !matches.has(field));
  const figures = lacking.filter(isFigure);
  const [cells, another] =
    figures.length > 1 ? figures.filter((field) => quantityIn(field) === "energy") : figures;
  if (!cells || another) return undefined;
  const taken = [...matches.values()].flatMap(({ column, second }) => [column, second]);
  const free = foreign.columns.filter((column) => !taken.includes(column));
  const usable = free.filter(
    (column) =>
      (column.sample.length === 0 || shareOf(column, isNumeric) >= 0.8) &&
      conversionOf(column.caption, cells) !== "other" &&
      !/k?varh?\b|reactiv|^(n|nro|item|id|a[nñ]i?o|mes|d[ií]a|hora|minuto|intervalo|periodo)\W*$/i.test(
        column.caption,
      ),
  );
  const hasMoments = [...matches.keys()].some(isMoment);
  const candidates = [
    ...fields.filter(isMoment),
    ...lacking.filter((field) => isMonth(field) || field.type.kind === "choice"),
    ...lacking.filter(
      (field) => hasMoments && conceptsOf(field).some(({ isMetered }) => isMetered),
    ),
  ];
  const { dateSystem } = foreign.source;
  const field = candidates.find((one) => spreadAmong(usable, one, dateSystem).length > 1);
  if (!field) return undefined;
  const others = spreadAmong(
    free.filter((column) => !usable.includes(column)),
    field,
    dateSystem,
  );
  // A month with stray text is still a month: its cells are for validation to question.
  const excepto = others
    .filter(({ caption }) => field.type.kind === "code" || conversionOf(caption, cells) === "other")
    .map(({ label }) => label);
  return {
    encabezados: field.header,
    celdas: cells.header,
    ...(excepto.length > 0 && { excepto }),
  };
}

/** The factors that the file's own units call for, in place of the profile's for `headers`. */
export function withUnits(foreign: Foreign, profile: Profile, headers: readonly string[]): Profile {
  const plan = planOver(foreign, profile);
  const kept = Object.entries(profile.factores).filter(([header]) => !headers.includes(header));
  const stated = plan.feeds.flatMap((feed) => {
    const [factor, other] = conversionsOf(plan, feed);
    const isNeeded =
      headers.includes(feed.field.header) && typeof factor === "number" && factor !== 1;
    return isNeeded && other === undefined ? [[feed.field.header, factor] as const] : [];
  });
  return { ...profile, factores: Object.fromEntries([...kept, ...stated]) };
}

function byHeader<T>(
  matches: Map<Field, Match>,
  pick: (match: Match, field: Field) => T | undefined,
): Record<string, T> {
  return Object.fromEntries(
    [...matches].flatMap(([field, match]) => {
      const value = pick(match, field);
      return value === undefined ? [] : [[field.header, value]];
    }),
  );
}

function obviousValues({ column }: Match, field: Field): Record<string, string> | undefined {
  const pairs = [...new Set(column.sample)].flatMap((cell) => {
    const ours = obviousValue(field, cell);
    return ours === undefined ? [] : [[textOf(cell), ours] as const];
  });
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** Only what the file leaves no doubt about: it never proposes a fixed value or a row to leave out. */
export function propose(foreign: Foreign, table: TableDefinition): Profile {
  const fields = fieldsOf(table);
  const matches = matchColumns(foreign, table);
  const ancho = wideOf(foreign, fields, matches);
  const month = fields.find((field) => isMonth(field) && field.header === ancho?.encabezados);
  const year = yearColumn(foreign);
  if (month && year) matches.set(month, { column: year });
  const complementos = byHeader(matches, ({ second }) => second?.label);
  const profile: Profile = {
    ...emptyProfile(table),
    columnas: byHeader(matches, ({ column }) => column.label),
    valores: byHeader(matches, obviousValues),
    ...(Object.keys(complementos).length > 0 && { complementos }),
    ...(ancho && { ancho }),
  };
  return withUnits(
    foreign,
    profile,
    fields.map(({ header }) => header),
  );
}

/** How well the file fills the table; not above zero when it is hardly like it. */
export function likeness(profile: Profile): number {
  const found = Object.keys(profile.columnas).length + (profile.ancho ? 2 : 0);
  return found < 2 ? 0 : found - missingFields(profile).length / 2;
}
