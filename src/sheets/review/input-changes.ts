import { keyOf } from "../../core/grouping";
import { each, flatMapped, type Steps } from "../../core/pausable";
import { textForFile } from "../../tables/export/values";
import type { Field, Row, Table } from "../../tables/table";

export interface InputChange {
  readonly table: string;
  readonly row: string;
  /** "(fila)" when the whole row is on one side only. */
  readonly field: string;
  readonly before: string;
  readonly after: string;
  readonly lines: readonly [number | null, number | null];
}

export function inputText(value: unknown, field: Field): string {
  return textForFile((value ?? null) as string | number | null, field);
}

/** Without a key of its own, a row is known by all that is not a quantity or a comment. */
function identityOf({ definition: { key, fields } }: Table): readonly string[] {
  const identifies = ({ type }: Field): boolean =>
    type.kind !== "text" && (type.kind !== "number" || type.numberFormat === "0");
  return Object.entries(fields)
    .filter(([name, field]) =>
      key ? key.includes(name) && name !== "amount" && name !== "energy" : identifies(field),
    )
    .map(([name]) => name);
}

function rowChanges(table: Table, one: Row | undefined, other: Row | undefined): InputChange[] {
  const { name, fields } = table.definition;
  const change = (field: string, before: string, after: string): InputChange => {
    const row = identityOf(table)
      .flatMap((key) => (fields[key] && inputText((other ?? one)?.[key], fields[key])) || [])
      .join(", ");
    const lines = [one?.line ?? null, other?.line ?? null] as const;
    return { table: name, lines, row, field, before, after };
  };
  if (!one || !other)
    return [change("(fila)", one ? "está" : "no está", other ? "está" : "no está")];
  return Object.entries(fields)
    .filter(([key]) => one[key] !== other[key])
    .map(([key, field]) =>
      change(field.header, inputText(one[key], field), inputText(other[key], field)),
    );
}

/** Rows with one identity are paired in their order. Those only in `b` come last. */
export function* tableChanges(a: Table, b: Table): Steps<InputChange[]> {
  const identity = identityOf(a);
  const keyIn = (row: Row): string => keyOf(...identity.map((name) => row[name]));
  const waiting = new Map<string, Row[]>();
  yield* each(b.rows.toReversed(), (row) => {
    const key = keyIn(row);
    if (!waiting.get(key)?.push(row)) waiting.set(key, [row]);
  });
  const changed = yield* flatMapped(a.rows, (row) =>
    rowChanges(a, row, waiting.get(keyIn(row))?.pop()),
  );
  const added = new Set<Row>();
  yield* each([...waiting.values()], (rows) => rows.forEach((row) => added.add(row)));
  return changed.concat(
    yield* flatMapped(b.rows, (row) => (added.has(row) ? rowChanges(a, undefined, row) : [])),
  );
}
