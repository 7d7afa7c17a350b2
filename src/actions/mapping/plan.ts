import { listText, quoted } from "../../core/wording";
import type { CellValue } from "../../tables/cells";
import { nearest } from "../../tables/read/names";
import type { Field, Source, TableDefinition } from "../../tables/table";
import { columnNamed, foreignOf, labelOf, type Foreign, type ForeignColumn } from "./foreign";
import { columnsNamed, fieldsOf, tableOf, type Profile } from "./profile";
import { conversionIn, isAdditive, type Conversion } from "./units";
import { asCell, isMoment } from "./values";
import { joined, spreadColumns, type SpreadColumn } from "./wide";

/** Where one of our columns comes from. */
export interface Feed {
  readonly field: Field;
  /** Their columns that give it: one, those of a wide table, or none. */
  readonly columns: readonly ForeignColumn[];
  /** The column that is added to it, such as off-peak to peak energy. */
  readonly addend?: ForeignColumn;
  /** Their cell, before values and units are converted. */
  readonly cell: (row: readonly CellValue[], spread: SpreadColumn | undefined) => CellValue;
}

/** A profile laid over one source. */
export interface Plan {
  readonly profile: Profile;
  readonly table: TableDefinition;
  readonly foreign: Foreign;
  readonly spread: readonly SpreadColumn[];
  /** In the table's order. */
  readonly feeds: readonly Feed[];
}

function feedOf(
  field: Field,
  profile: Profile,
  foreign: Foreign,
  spread: readonly SpreadColumn[],
): Feed {
  const { header } = field;
  const { dateSystem } = foreign.source;
  const column = columnNamed(foreign, profile.columnas[header]);
  const second = columnNamed(foreign, profile.complementos?.[header]);
  const fixed = profile.fijos[header];
  const columns = column ? [column] : [];
  const own = (row: readonly CellValue[]): CellValue =>
    (column ? row[column.index] : fixed) ?? null;
  if (header === profile.ancho?.celdas)
    return { field, columns: spread, cell: (row, across) => row[across?.index ?? -1] ?? null };
  if (header === profile.ancho?.encabezados) {
    const cell: Feed["cell"] = (row, across) => {
      if (!across?.isPartial) return across?.value ?? null;
      return isMoment(field)
        ? joined(field, own(row), across.value, dateSystem)
        : joined(field, across.value, own(row), dateSystem);
    };
    return { field, columns, cell };
  }
  if (second && isAdditive(field))
    return { field, columns: [...columns, second], addend: second, cell: own };
  if (second)
    return {
      field,
      columns,
      cell: (row) => joined(field, own(row), row[second.index] ?? null, dateSystem),
    };
  if (column) return { field, columns, cell: own };
  const constant = fixed === undefined ? null : asCell(field, fixed, dateSystem);
  return { field, columns, cell: () => constant };
}

export function planOver(foreign: Foreign, profile: Profile): Plan {
  const table = tableOf(profile);
  const spread = spreadColumns(foreign, profile);
  const feeds = fieldsOf(table).map((field) => feedOf(field, profile, foreign, spread));
  return { profile, table, foreign, spread, feeds };
}

export function planOf(source: Source, profile: Profile): Plan {
  return planOver(foreignOf(source, columnsNamed(profile)), profile);
}

export function absentColumns({ profile, foreign }: Plan): string[] {
  return columnsNamed(profile).filter((name) => !columnNamed(foreign, name));
}

/** Why the profile is not this source's, if it is not. */
export function misfitOf(plan: Plan): string | undefined {
  const { profile, foreign, spread } = plan;
  const absent = absentColumns(plan);
  const [first] = absent;
  const name = labelOf(foreign.source);
  if (first !== undefined) {
    const guess = nearest(
      first,
      foreign.columns.map(({ label }) => label),
    );
    const which = absent.length > 1 ? "las columnas" : "la columna";
    const fix = guess
      ? `Si ${quoted(first)} ahora es ${quoted(guess)}, revise su unidad y corrija`
      : "Corrija";
    return `${name} no tiene ${which} ${listText(absent.map(quoted))} que nombra el perfil. ${fix} el perfil.`;
  }
  if (profile.ancho && spread.length === 0)
    return `${name} no tiene una columna por cada «${profile.ancho.encabezados}», como indica el perfil.`;
  return undefined;
}

/** Months without a year, or times without a day, and nothing to take it from. */
export function lacksOtherHalf({ profile, spread }: Plan): boolean {
  const header = profile.ancho?.encabezados ?? "";
  return (
    spread.some(({ isPartial }) => isPartial) &&
    !(header in profile.columnas || header in profile.fijos)
  );
}

/** What the file itself says of a feed's unit; more than one if its columns disagree. */
export function conversionsOf({ foreign }: Plan, { field, columns }: Feed): Conversion[] {
  return [...new Set(columns.map(({ caption }) => conversionIn(caption, foreign.notes, field)))];
}

export function unusedColumns({ foreign, profile, spread }: Plan): ForeignColumn[] {
  const used = new Set([
    ...columnsNamed(profile).map((name) => columnNamed(foreign, name)?.index),
    ...spread.map(({ index }) => index),
  ]);
  return foreign.columns.filter(({ index }) => !used.has(index));
}
