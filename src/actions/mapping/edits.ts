import type { Field } from "../../tables/table";
import type { Foreign } from "./foreign";
import type { ByHeader, Profile, Wide } from "./profile";
import { withUnits } from "./propose";
import type { Value } from "./values";
import { valueKey } from "./words";

// One choice at a time. Each drops what it outdates, such as the factor of the column before.

/** Undefined removes the key. */
export function put<T>(
  record: ByHeader<T> | undefined,
  key: string,
  value: T | undefined,
): ByHeader<T> {
  const others = Object.entries(record ?? {}).filter(([name]) => valueKey(name) !== valueKey(key));
  return Object.fromEntries(value === undefined ? others : [...others, [key, value]]);
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

export function withColumn(
  foreign: Foreign,
  profile: Profile,
  { header }: Pick<Field, "header">,
  column: string | undefined,
): Profile {
  const changed = {
    ...profile,
    columnas: put(profile.columnas, header, column),
    fijos: put(profile.fijos, header, undefined),
    valores: put(profile.valores, header, undefined),
    complementos: unlessEmpty(put(profile.complementos, header, undefined)),
  };
  return withUnits(foreign, changed, [header]);
}

export function withFixed(profile: Profile, { header }: Field, value: string): Profile {
  return { ...profile, fijos: put(profile.fijos, header, value === "" ? undefined : value) };
}

export function withComplement(
  profile: Profile,
  { header }: Field,
  column: string | undefined,
): Profile {
  return { ...profile, complementos: unlessEmpty(put(profile.complementos, header, column)) };
}

export function withFactor(
  profile: Profile,
  { header }: Field,
  factor: number | undefined,
): Profile {
  return { ...profile, factores: put(profile.factores, header, factor) };
}

export function withValue(
  profile: Profile,
  { header }: Field,
  theirs: string,
  ours: Value | undefined,
): Profile {
  return {
    ...profile,
    valores: put(profile.valores, header, unlessEmpty(put(profile.valores[header], theirs, ours))),
  };
}

export function isOmitted({ omitir }: Profile, column: string, value: string): boolean {
  return omitir?.[column]?.map(valueKey).includes(valueKey(value)) ?? false;
}

export function withOmission(
  profile: Profile,
  column: string,
  value: string,
  omits: boolean,
): Profile {
  const others = (profile.omitir?.[column] ?? []).filter(
    (one) => valueKey(one) !== valueKey(value),
  );
  return {
    ...profile,
    omitir: unlessEmpty(
      put(profile.omitir, column, unlessEmpty(omits ? [...others, value] : others)),
    ),
  };
}

export function withWide(foreign: Foreign, profile: Profile, ancho: Wide | undefined): Profile {
  const before = profile.ancho;
  const isSame = ancho?.encabezados === before?.encabezados && ancho?.celdas === before?.celdas;
  if (isSame) return { ...profile, ancho };
  return [before?.encabezados, before?.celdas, ancho?.encabezados, ancho?.celdas]
    .filter((header) => header !== undefined)
    .reduce<Profile>((changed, header) => withColumn(foreign, changed, { header }, undefined), {
      ...profile,
      ancho,
    });
}
