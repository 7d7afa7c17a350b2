import { dateOffset, type CellValue, type DateSystem } from "../tables/cells";
import { PARAMETERS, PROCEDURE_PARAMETER } from "../tables/parameters";
import type { Field, Fields, TableDefinition } from "../tables/table";
import type { Lists } from "./lists-sheet";
import { printOfTable } from "./print";
import { area, MAX_ROWS, type DropDown, type SheetData, type StyledArea } from "./sheet-data";
import { COLORS, heightFor, STYLES } from "./theme";

const [HELP_ROW, HEADER_ROW] = [0, 1];
export const FIRST_DATA_ROW = 2;

export type FieldValues = Readonly<Record<string, unknown>>;

export interface TemplateSettings {
  readonly dateSystem: DateSystem;
  readonly lists: Lists;
}

export function cellFor(field: Field, value: unknown, dateSystem: DateSystem): CellValue {
  if (typeof value === "number" && field.type.kind === "date")
    return value - dateOffset(dateSystem);
  return (value as CellValue | undefined) ?? null;
}

/** Wide enough for the header's longest word beside its filter button, and for the help in a few lines. */
function widthOf({ header, help, type }: Field): number {
  const longestWord = Math.max(...header.split(" ").map((word) => word.length));
  return Math.max(
    type.width,
    longestWord + 6,
    Math.ceil(header.length / 2) + 4,
    Math.min(26, Math.ceil(help.length / 3.2)),
  );
}

function helpOf({ help, required }: Field): string {
  return required ? help : `Opcional. ${help}`;
}

function headingStyles(columns: number): StyledArea[] {
  return [
    { area: area(HELP_ROW, 0, 1, columns), style: { ...STYLES.help, numberFormat: "General" } },
    { area: area(HEADER_ROW, 0, 1, columns), style: STYLES.header },
  ];
}

/** A table's sheet: a line of help over each header, then the rows, if any. */
export function tableTemplate(
  definition: TableDefinition,
  rows: readonly FieldValues[],
  settings: TemplateSettings,
): SheetData {
  const keys = Object.keys(definition.fields);
  const fields = Object.values(definition.fields);
  const dropDowns = fields.flatMap(({ type }, column): DropDown[] =>
    type.options
      ? [
          {
            area: area(FIRST_DATA_ROW, column, MAX_ROWS - FIRST_DATA_ROW),
            source: settings.lists.rangeOf(type.options),
          },
        ]
      : [],
  );
  const columns = fields.map((field) => ({
    width: widthOf(field),
    numberFormat: field.type.numberFormat,
  }));
  return {
    name: definition.name,
    cells: [
      fields.map(helpOf),
      fields.map((field) => field.header),
      ...rows.map((row) =>
        fields.map((field, at) => cellFor(field, row[keys[at] ?? ""], settings.dateSystem)),
      ),
    ],
    columns,
    styles: headingStyles(fields.length),
    rowHeights: {
      [HELP_ROW]: heightFor(
        fields.map((field) => [helpOf(field), widthOf(field)]),
        STYLES.help.fontSize,
      ),
      [HEADER_ROW]: heightFor(fields.map((field) => [field.header, widthOf(field) - 2])),
    },
    frozen: { rows: FIRST_DATA_ROW, columns: 0 },
    dropDowns,
    filter: area(HEADER_ROW, 0, rows.length + 1, fields.length),
    tabColor: COLORS.inputTab,
    print: printOfTable(columns, FIRST_DATA_ROW, rows.length),
  };
}

const PARAMETER_COLUMNS = [{ width: 42 }, { width: 16 }, { width: 70 }];

/** Every parameter has its row, with its help beside it, so that the options are there to be seen. */
export function parametersTemplate(
  table: { readonly name: string; readonly procedure?: string },
  parameters: Fields,
  values: FieldValues,
  settings: TemplateSettings,
): SheetData {
  const entries = Object.entries(parameters);
  const lead = table.procedure
    ? [[PROCEDURE_PARAMETER, table.procedure, "Indica qué se liquida en este libro."]]
    : [];
  const rowOf = (index: number): number => FIRST_DATA_ROW + lead.length + index;
  const { name, value } = PARAMETERS.fields;
  return {
    name: table.name,
    cells: [
      [name.help, value.help, "Qué significa cada parámetro."],
      [name.header, value.header, "Ayuda"],
      ...lead,
      ...entries.map(([key, field]) => [
        field.header,
        cellFor(field, values[key], settings.dateSystem),
        helpOf(field),
      ]),
    ],
    columns: PARAMETER_COLUMNS,
    styles: [
      ...headingStyles(PARAMETER_COLUMNS.length),
      {
        area: area(FIRST_DATA_ROW, 0, entries.length + lead.length, 2),
        style: { verticalAlign: "center", align: "left" },
      },
      {
        area: area(FIRST_DATA_ROW, 2, entries.length + lead.length),
        style: { ...STYLES.help, verticalAlign: "center" },
      },
      ...entries.map(([, field], index) => ({
        area: area(rowOf(index), 1),
        style: { numberFormat: field.type.numberFormat },
      })),
    ],
    rowHeights: Object.fromEntries(
      [HELP_ROW, FIRST_DATA_ROW, ...entries.map((_, index) => rowOf(index))].map((row) => [
        row,
        28,
      ]),
    ),
    frozen: { rows: FIRST_DATA_ROW, columns: 0 },
    dropDowns: entries.flatMap(([, { type }], index) =>
      type.options
        ? [{ area: area(rowOf(index), 1), source: settings.lists.rangeOf(type.options) }]
        : [],
    ),
    tabColor: COLORS.inputTab,
    print: { landscape: true, titleRows: FIRST_DATA_ROW },
  };
}

/** A table's rows, to be written to its sheet. */
export interface Contents {
  readonly definition: TableDefinition;
  readonly rows: readonly FieldValues[];
}

export function countRows(tables: readonly Contents[]): number {
  return tables.reduce((total, { rows }) => total + rows.length, 0);
}
