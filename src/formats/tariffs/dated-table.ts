import type { Day } from "../../norms/calendar";
import type { Findings } from "../findings";
import {
  groupBy,
  keyOf,
  locate,
  type Fields,
  type Located,
  type Row,
  type TableDefinition,
  type Values,
} from "../table";
import { date } from "../types/date";
import { text } from "../types/text";
import { needed, perBlock } from "./fields";
import { nameKey } from "./names";

const DATING = {
  resolution: perBlock(needed("Resolución", "Como 060-2017.", text(40))),
  exhibit: perBlock(needed("Cuadro", "Su número.", text(40))),
  from: perBlock(needed("Rige desde", "Primer día.", date)),
  to: perBlock(needed("Rige hasta", "Último día.", date)),
};

export type Dating = Values<typeof DATING> & Located;
export type DatedRow<F extends Fields = Fields> = Row<F> & Dating;

/** A cuadro of a resolution. Its editions go one under another, each with its validity. */
export interface DatedTable<F extends Fields = Fields> extends TableDefinition<F> {
  /** The fields that say what a row is about. */
  readonly subject: readonly string[];
  /** The same for the rows that give one thing in different editions. */
  identity(row: Values<F>): string;
}

export type DatedRowOf<D> = D extends DatedTable<infer F> ? DatedRow<F> : never;

export function identityOf(...parts: readonly (string | number)[]): string {
  return keyOf(...parts.map(nameKey));
}

export function covers({ from, to }: Dating, day: Day): boolean {
  return from <= day && day <= to;
}

/** "060-2017, cuadro 4". */
export function sourceText({ resolution, exhibit }: Dating): string {
  return `${resolution}, ${/^\d/.test(exhibit) ? "cuadro " : ""}${exhibit}`;
}

/** For keys that a table's own `key` cannot see, since one name has several spellings. */
export function checkRepeats<R extends Located>(
  rows: readonly R[],
  key: (row: R) => string,
  findings: Findings,
): void {
  for (const [first, ...repeats] of groupBy(rows, key).values()) {
    for (const row of repeats) {
      const message = `Da el mismo dato que la fila ${first.line}. Deje una sola de las dos, o corrija su nombre o su fecha.`;
      findings.add("FILA_DUPLICADA", locate(row), message);
    }
  }
}

function checkValidity(rows: readonly Dating[], findings: Findings): void {
  const reversed = rows.filter(({ from, to }) => to < from);
  for (const [row] of groupBy(reversed, ({ from, to }) => keyOf(from, to)).values()) {
    const message = "La vigencia termina antes de empezar. Escriba ambas fechas del cuadro.";
    findings.add("FECHAS_INCOHERENTES", locate(row, "to"), message);
  }
}

export function defineDated<const F extends Fields>(
  table: Pick<TableDefinition<F>, "name" | "title" | "description" | "fields"> & {
    readonly subject: readonly (keyof F & string)[];
    readonly identity?: (row: Values<F>) => string;
  },
): DatedTable<F> {
  const { subject, identity = (row) => identityOf(...subject.map((key) => String(row[key]))) } =
    table;
  return {
    ...table,
    fields: { ...DATING, ...table.fields },
    identity,
    check(given, findings) {
      const rows = given as readonly DatedRow<F>[];
      checkValidity(rows, findings);
      checkRepeats(rows, (row) => keyOf(row.from, identity(row)), findings);
    },
  };
}
