import { FUNCTIONS } from "../src/functions/catalog";
import { signatureOf } from "../src/functions/signature";
import { PROCEDURES, TABLES, FINDING_KINDS } from "../src/procedures/catalog";
import type { Fields } from "../src/tables/table";

const GENERATED = "<!-- Generated from the code by `npm run docs`. -->";

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

function page(title: string, ...blocks: string[]): string {
  return `${[`# ${title}`, GENERATED, ...blocks].join("\n\n")}\n`;
}

function functionsPage(): string {
  return page(
    "Functions",
    "The help is quoted as users see it. A wrong argument gives `#VALUE!` with a message. The package exports each function under the same name: it takes ranges as arrays of rows, dates as 1900 serials and `null` for an omitted argument, and throws `ArgumentError`.",
    "Desktop Excel may pass a blank cell as 0, which a function cannot tell from a typed zero. Rates and indices therefore refuse zero; a blank month in a range of amounts counts as zero there.",
    ...FUNCTIONS.flatMap((declaration) => [
      `## ${declaration.name}`,
      `\`=${signatureOf(declaration)}\``,
      declaration.description,
      declaration.parameters
        .map(({ name, description }) => `- \`${name}\`: ${description}`)
        .join("\n"),
    ]),
  );
}

function fieldsTable(first: string, fields: Fields): string {
  const rows = Object.values(fields).map(({ header, type, required, help }) => [
    header,
    type.description,
    required ? "yes" : "no",
    help,
  ]);
  return table([first, "Type", "Required", "Help"], rows);
}

function tablesPage(): string {
  return page(
    "Tables and parameters",
    "A case is a workbook, or a folder of text files, whose sheets or files bear these names. [Reading input](../input.md) says which spellings are accepted.",
    ...PROCEDURES.flatMap(({ id, tables, requiredTables, parameters }) => [
      `## Procedure ${id}`,
      `Tables, the required ones in bold: ${tables.map((one) => (requiredTables.includes(one) ? `**${one.name}**` : one.name)).join(", ")}.`,
      fieldsTable("Parameter", parameters),
    ]),
    ...TABLES.flatMap(({ name, title, description, fields }) => [
      `## ${name}`,
      `${title}. ${description}`,
      fieldsTable("Column", fields),
    ]),
  );
}

function findingsPage(): string {
  return page(
    "Findings",
    "An `error` stops the liquidation, an `advertencia` needs a look, and an `aviso` states an assumption. Missing data is looked for once every table reads without errors.",
    table(
      ["Code", "Severity", "Title", "Meaning"],
      [...FINDING_KINDS.values()].map(({ code, severity, title, meaning }) => [
        `\`${code}\``,
        severity,
        title,
        meaning,
      ]),
    ),
  );
}

export const REFERENCE_PAGES: Readonly<Record<string, string>> = {
  "docs/reference/functions.md": functionsPage(),
  "docs/reference/tables.md": tablesPage(),
  "docs/reference/findings.md": findingsPage(),
};
