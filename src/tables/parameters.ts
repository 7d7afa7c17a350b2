import { listText, quoted } from "../core/wording";
import { Problem, type Findings } from "./findings";
import { locate } from "./location";
import { headerKey, nearest } from "./read/names";
import { cellReader } from "./read/row-reader";
import { setCell } from "./remedy";
import {
  defineTable,
  type Field,
  type Fields,
  type Located,
  type RowOf,
  type Table,
  type Values,
} from "./table";
import { anything, text } from "./types/text";

export const PARAMETERS = defineTable({
  name: "Parametros",
  title: "Parámetros",
  description: "El procedimiento, el periodo y las opciones de la liquidación.",
  fields: {
    name: {
      header: "Parámetro",
      help: "Nombre del parámetro. No lo cambie.",
      type: text(100),
      required: true,
    },
    value: {
      header: "Valor",
      help: "Complete esta columna.",
      type: anything,
      required: false,
      affectsResult: true,
    },
  },
});

export type ParametersTable = Table<typeof PARAMETERS.fields>;
type ParameterRow = RowOf<typeof PARAMETERS>;

export const PROCEDURE_PARAMETER = "Procedimiento";

/** A parameter is a field whose header is its name. */
export interface Parameters<F extends Fields> {
  readonly fields: Fields;
  readonly values: Values<F>;
  /** The row of each parameter that has one, filled or not. */
  readonly rows: { readonly [K in keyof F]?: Located };
}

export function parameterRows(table: ParametersTable, ...names: string[]): ParameterRow[] {
  const keys = names.map(headerKey);
  return table.rows.filter((row) => keys.includes(headerKey(row.name)));
}

function readValue(field: Field, row: ParameterRow, findings: Findings): unknown {
  const { dateSystem } = row.layout.source;
  const column = {
    header: field.header,
    cells: [row.value],
    dateSystem,
    tableUsesComma: () => false,
  };
  const value = cellReader(field, column)(row.value);
  if (!(value instanceof Problem)) return value;
  findings.add(
    value.code,
    locate(row, "value"),
    `${field.header}: ${value.message}`,
    setCell(row, "value", value.meant, field),
  );
  return undefined;
}

/** A mistyped option that went unnoticed would change the result, so an unknown name is an error. */
function checkNames(fields: Fields, table: ParametersTable, findings: Findings): void {
  const names = [PROCEDURE_PARAMETER, ...Object.values(fields).map((field) => field.header)];
  const known = new Set(
    parameterRows(
      table,
      ...names,
      ...Object.values(fields).flatMap((field) => field.aliases ?? []),
    ),
  );
  for (const row of table.rows.filter((candidate) => !known.has(candidate))) {
    const guess = nearest(row.name, names);
    const fix = guess
      ? `¿Quiso decir «${guess}»?`
      : `Quite la fila o use uno de estos: ${listText(names, "o")}.`;
    findings.add(
      "PARAMETRO_DESCONOCIDO",
      locate(row, "name"),
      `${quoted(row.name)} no es un parámetro de este procedimiento. ${fix}`,
      guess ? setCell(row, "name", guess) : undefined,
    );
  }
}

/** Undefined when some parameter is missing or wrong; the findings say which. */
export function readParameters<F extends Fields>(
  fields: F,
  table: ParametersTable,
  findings: Findings,
): Parameters<F> | undefined {
  checkNames(fields, table, findings);
  const values: Record<string, unknown> = {};
  const rows: Record<string, Located | undefined> = {};
  for (const [key, field] of Object.entries(fields)) {
    const [row, ...repeats] = parameterRows(table, field.header, ...(field.aliases ?? []));
    for (const repeat of repeats) {
      findings.add(
        "FILA_DUPLICADA",
        locate(repeat, "name"),
        `«${field.header}» aparece más de una vez. Deje una sola fila.`,
      );
    }
    if (!row && field.required) {
      findings.add(
        "PARAMETRO_FALTANTE",
        { sheet: table.sheet },
        `Falta el parámetro «${field.header}». Agregue su fila. ${field.help}`,
      );
    }
    rows[key] = row;
    values[key] = row ? readValue(field, row, findings) : field.required ? undefined : null;
  }
  return Object.values(values).includes(undefined)
    ? undefined
    : ({ fields, values, rows } as Parameters<F>);
}
