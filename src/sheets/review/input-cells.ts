import { decimal } from "../../core/decimal";
import { indexBy } from "../../core/grouping";
import type { Place } from "../../core/term";
import type { Case } from "../../tables/case";
import { locationText } from "../../tables/findings";
import { locate } from "../../tables/location";
import { allRows } from "../../tables/read/read-table";
import { rawCell, type Field, type Row } from "../../tables/table";
import { known, type Explanation, type Operand } from "./explanation";
import { valueText } from "./figures";

/** How many of its first fields name a row whose table has no key. */
const KEYLESS_FIELDS = 5;

function fieldText(value: unknown, { type }: Field): string {
  if (typeof value !== "number") return typeof value === "string" ? value : "";
  const isDate = type.kind === "date" || undefined;
  return valueText(decimal(value), { format: type.numberFormat, isDate });
}

/** What tells a row from the others of its table. Its month goes first, where it is never cut off. */
function keyText(row: Row): string {
  const { key, fields } = row.layout.definition;
  const all = Object.entries(fields);
  const months = all.filter(([, { type }]) => type.kind === "period");
  const others = key ? all.filter(([name]) => key.includes(name)) : all.slice(0, KEYLESS_FIELDS);
  const texts = [...new Set([...months, ...others])].map(([name, field]) =>
    fieldText(row[name], field),
  );
  return texts.filter(Boolean).join(", ");
}

/** The typed cells of a case, where a trace ends. */
export class InputCells {
  private readonly inputs = new Map<string, ReadonlyMap<number, Row>>();

  constructor(private readonly data: Case) {}

  private inputAt({
    sheet,
    row,
    column,
  }: Place): { row: Row; key: string; field: Field } | undefined {
    const found = this.rowsOf(sheet).get(row + 1);
    const entry = Object.entries(found?.layout.definition.fields ?? {}).find(
      ([key]) => found?.layout.columns[key] === column,
    );
    return found && entry && { row: found, key: entry[0], field: entry[1] };
  }

  /** By line. Indexed when first needed, since most explanations never reach the long tables. */
  private rowsOf(sheet: string): ReadonlyMap<number, Row> {
    const indexed = this.inputs.get(sheet);
    if (indexed) return indexed;
    const table = this.data.tables.findLast((one) => one.sheet === sheet);
    const rows = indexBy(table ? allRows(table) : [], ({ line }) => line);
    this.inputs.set(sheet, rows);
    return rows;
  }

  operandAt(place: Place): Operand | undefined {
    const input = this.inputAt(place);
    if (!input) return undefined;
    const { row, key, field } = input;
    // A parameter is named by its row rather than by its column.
    const label = field.type.kind === "any" ? (rawCell(row, "name") as string) : field.header;
    const whose = [`${place.sheet}, fila ${row.line}`, field.type.kind !== "any" && keyText(row)]
      .filter(Boolean)
      .join(" · ");
    return { label, whose, value: fieldText(row[key], field), place, isInput: true };
  }

  explain(place: Place): Explanation | undefined {
    const [input, operand] = [this.inputAt(place), this.operandAt(place)];
    if (!input || !operand) return undefined;
    const { row, key } = input;
    const others = Object.entries(row.layout.definition.fields).filter(([other]) => other !== key);
    const facts = known([
      ["Dato de entrada", row.layout.definition.title],
      ["Archivo de origen", locate(row).origin],
      ...others.map(([other, field]) => [field.header, fieldText(row[other], field)] as const),
    ]);
    return {
      title: operand.label,
      whose: locationText({ sheet: place.sheet, line: row.line }),
      value: operand.value || "vacío",
      place,
      facts,
      operands: [],
    };
  }
}
