import type { Day } from "../../../core/calendar";
import { groupBy, keyOf } from "../../../core/grouping";
import { isBlank } from "../../../tables/cells";
import type { Findings } from "../../../tables/findings";
import { locate } from "../../../tables/location";
import { nameKey } from "../../common/published-names";
import {
  rawCell,
  type Fields,
  type Located,
  type Row,
  type TableDefinition,
  type Values,
} from "../../../tables/table";
import { date } from "../../../tables/types/date";
import { text } from "../../../tables/types/text";
import { needed, perBlock } from "./fields";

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
  /** What no cuadro prints, so that a row which leaves it blank takes it from the one it replaces. */
  inherited?(row: DatedRow<F>, replaced: DatedRow<F>): Partial<Values<F>>;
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

/** Under a cuadro of cargos, tolls with a blank Concepto would pass for cargos, totals and all. */
function checkOpenings(rows: readonly Dating[], own: Fields, findings: Findings): void {
  const labels = Object.keys(own).filter((key) => own[key]?.oncePerBlock);
  for (const [index, row] of rows.entries()) {
    const above = rows[index - 1] ?? row;
    const isNewResolution = row.resolution !== above.resolution;
    if (!isNewResolution && row.exhibit === above.exhibit) continue;
    const stated = isNewResolution ? ["from", "to", ...labels] : labels;
    const message = `Aquí empieza ${isNewResolution ? "otra resolución" : "otro cuadro"}, y el dato de arriba podría no ser el suyo. Escríbalo en esta fila.`;
    for (const key of stated.filter((each) => isBlank(rawCell(row, each))))
      findings.add("BLOQUE_INCOMPLETO", locate(row, key), message);
  }
}

export function defineDated<const F extends Fields>(
  table: Pick<TableDefinition<F>, "name" | "title" | "description" | "fields"> & {
    readonly subject: readonly (keyof F & string)[];
    readonly identity?: (row: Values<F>) => string;
    readonly inherited?: DatedTable<F>["inherited"];
    readonly check?: (rows: readonly DatedRow<F>[], findings: Findings) => void;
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
      checkOpenings(rows, table.fields, findings);
      checkRepeats(rows, (row) => keyOf(row.from, identity(row)), findings);
      table.check?.(rows, findings);
    },
  };
}
