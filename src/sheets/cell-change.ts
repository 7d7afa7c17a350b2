import { dayText } from "../core/wording";
import { dateOffset, isCellError, type CellValue, type DateSystem } from "../tables/cells";
import { rawCell, type Located } from "../tables/table";
import { DATE_FORMAT } from "../tables/types/date";
import { cellFor } from "./template";

/** A change to one of the user's own cells. */
export interface Change {
  readonly sheet: string;
  /** From 0. */
  readonly row: number;
  readonly column: number;
  readonly header: string;
  readonly before: CellValue;
  readonly after: CellValue;
  readonly numberFormat?: string;
  /** Set when the change only makes sense while the whole row is still this. */
  readonly rowWas?: readonly CellValue[];
}

/** The change that makes a row's cell hold `value`. */
export function cellChange(row: Located, key: string, value: unknown): Change[] {
  const { source, columns, definition } = row.layout;
  const [field, column] = [definition.fields[key], columns[key]];
  if (!field || column === undefined) return [];
  const [before, after] = [rawCell(row, key), cellFor(field, value, source.dateSystem)];
  return [
    {
      sheet: source.name,
      row: row.line - 1,
      column,
      header: field.header,
      before,
      after,
      numberFormat: field.type.numberFormat,
    },
  ];
}

/** Quotes show what is text, and the spaces around it. */
export function cellText(value: CellValue): string {
  if (typeof value === "string") return `«${value}»`;
  return isCellError(value) ? value.error : String(value ?? "vacío");
}

export function afterText({ after, numberFormat }: Change, dateSystem: DateSystem): string {
  return typeof after === "number" && numberFormat === DATE_FORMAT
    ? dayText(after + dateOffset(dateSystem))
    : cellText(after);
}
