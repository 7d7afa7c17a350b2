import { textForFile } from "../../formats/export/values";
import { keyOf, type Field, type Row, type Table } from "../../formats/table";
import { byName } from "./result-changes";

export interface InputChange {
  readonly table: string;
  readonly row: string;
  /** "(fila)" when the whole row is on one side only. */
  readonly field: string;
  readonly before: string;
  readonly after: string;
  readonly lines: readonly [number | null, number | null];
}

export function valueOf(value: unknown, field: Field): string {
  return textForFile((value ?? null) as string | number | null, field);
}

/** Without a key of its own, a row is known by all that is not a quantity or a comment. */
function identityOf({ definition: { key, fields } }: Table): readonly string[] {
  const identifies = ({ type }: Field): boolean =>
    type.kind !== "text" && (type.kind !== "number" || type.numberFormat === "0");
  const named = Object.entries(fields)
    .filter(([, field]) => identifies(field))
    .map(([name]) => name);
  return key?.filter((name) => name !== "amount" && name !== "energy") ?? named;
}

export function tableChanges(a: Table, b: Table): InputChange[] {
  const { name: table, fields } = a.definition;
  const identity = Object.entries(fields).filter(([name]) => identityOf(a).includes(name));
  const [left, right] = [a, b].map(({ rows }) =>
    byName(rows, (row) => keyOf(...identity.map(([name]) => row[name]))),
  );
  const nameOf = (row: Row): string =>
    identity
      .map(([name, field]) => valueOf(row[name], field))
      .filter(Boolean)
      .join(", ");
  return [...new Map([...(left ?? []), ...(right ?? [])])].flatMap(
    ([key, either]): InputChange[] => {
      const [one, other] = [left?.get(key), right?.get(key)];
      const common = { table, lines: [one?.line ?? null, other?.line ?? null] } as const;
      if (!one || !other)
        return [
          {
            ...common,
            row: nameOf(either),
            field: "(fila)",
            before: one ? "está" : "no está",
            after: other ? "está" : "no está",
          },
        ];
      return Object.entries(fields)
        .filter(([name]) => one[name] !== other[name])
        .map(([name, field]) => ({
          ...common,
          row: nameOf(either),
          field: field.header,
          before: valueOf(one[name], field),
          after: valueOf(other[name], field),
        }));
    },
  );
}
