import { UserError } from "../core/user-error";
import { Problem } from "../tables/findings";
import { cellReader } from "../tables/read/row-reader";
import type { Field, Notation } from "../tables/table";

/** What a user typed for a field, read as its cell would be. */
export function readTyped(field: Field, text: string, notation?: Notation): unknown {
  const { header } = field;
  const column = {
    header,
    cells: [text],
    dateSystem: 1900,
    tableUsesComma: () => false,
    notation,
  } as const;
  const value = cellReader(field, column)(text);
  if (value instanceof Problem) throw new UserError(`${header}: ${value.message}`);
  return value;
}
