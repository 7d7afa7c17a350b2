import type { Period } from "../core/calendar";
import { inSteps, type Steps } from "../core/pausable";
import type { Task } from "../core/task";
import { UserError } from "../core/user-error";
import { listText, periodText } from "../core/wording";
import { familyOf, FINDING_KINDS } from "../procedures/catalog";
import type { FileKind, Filing } from "../procedures/declarations/family";
import { exportSheet } from "../sheets/export-sheet";
import type { SheetData } from "../sheets/sheet-data";
import { Case } from "../tables/case";
import { checkCodes } from "../tables/code-lists";
import { textLines, type Separator } from "../tables/export/text";
import { Findings, type Finding } from "../tables/findings";
import { PARAMETERS } from "../tables/parameters";
import { allRows } from "../tables/read/read-table";
import { bearsName } from "../tables/read/recognise";
import { refuseSums } from "../tables/sums";
import type { Row, Table, TableDefinition } from "../tables/table";
import { holding, leftOut, named, readSorted, sortAs, unclearText } from "./sorting";
import type { Candidate } from "./sources";

export interface ExportOptions {
  readonly kind?: FileKind;
  readonly separator?: Separator;
  /** Only the rows of this month. */
  readonly period?: Period;
  /** Its code, where the file is named after it. */
  readonly company?: string;
  readonly despiteErrors?: boolean;
}

export interface ExportedFile {
  readonly name: string;
  /** `mark` goes before the first line: a byte-order mark, or nothing. */
  readonly content: SheetData | { readonly lines: readonly string[]; readonly mark: string };
}

interface Exported {
  readonly findings: readonly Finding[];
  /** None when errors blocked it. */
  readonly file?: ExportedFile;
  readonly rows: number;
}

export function periodOfRow(row: Readonly<Record<string, unknown>>): Period | undefined {
  const period = row.period ?? row.month;
  return typeof period === "number" ? period : undefined;
}

function fileName(
  definition: TableDefinition,
  { nameByCompany }: Filing,
  rows: readonly Row[],
  { company = "", period }: ExportOptions,
): string {
  if (!nameByCompany) return [definition.name, period].filter(Boolean).join("_");
  return nameByCompany(
    company,
    rows.reduce((latest, row) => Math.max(latest, periodOfRow(row) ?? 0), 0),
  );
}

function* fileOf(
  definition: TableDefinition,
  filing: Filing,
  rows: readonly Row[],
  options: ExportOptions,
  findings: Findings,
): Steps<ExportedFile> {
  const { kind = filing.kinds[0], separator = "tab" } = options;
  if (!filing.kinds.includes(kind))
    throw new UserError(`${definition.name} se exporta como ${listText(filing.kinds, "o")}.`);
  const name = `${fileName(definition, filing, rows, options)}.${kind}`;
  if (kind !== "txt") return { name, content: yield* exportSheet(definition, rows, filing) };
  // A mark would stick to a bare file's first field; with a header it keeps Excel from garbling accents.
  const bare = filing.isBare ?? false;
  return {
    name,
    content: {
      lines: yield* textLines(definition, rows, { separator, bare }, findings),
      mark: bare ? "" : "\uFEFF",
    },
  };
}

async function readFormat(
  candidates: readonly Candidate[],
  definition: TableDefinition,
  findings: Findings,
  task: Task,
): Promise<Table> {
  const sorted = sortAs(candidates, definition);
  // As in a liquidation, a case's own sheet is the only one that counts.
  const isCase =
    named(PARAMETERS, candidates).length > 0 &&
    sorted.some(({ head }) => !head.file && bearsName(definition, head));
  const copies = isCase
    ? holding(definition, sorted).filter(({ head }) => !bearsName(definition, head))
    : [];
  for (const { head } of copies) {
    findings.add(
      "TABLA_DESCONOCIDA",
      { sheet: head.name },
      `Tiene las columnas de ${definition.name}, pero no su nombre, y no se exporta. Si sus filas deben ir, páselas a esa hoja.`,
    );
  }
  for (const one of leftOut(sorted, [definition]))
    findings.add("ARCHIVO_NO_RECONOCIDO", { sheet: one.head.name }, unclearText(one));
  const data = new Case(
    await readSorted(
      sorted.filter((one) => !copies.includes(one)),
      findings,
      task,
    ),
  );
  checkCodes(data, findings);
  return data.table(definition);
}

/** Errors in the format block it. Its agreement with the other formats is for validation to judge. */
export async function exportFormat(
  candidates: readonly Candidate[],
  definition: TableDefinition,
  options: ExportOptions,
  task: Task,
): Promise<Exported> {
  const family = familyOf(definition);
  if (!family) throw new UserError(`${definition.name} no es un formato oficial y no se exporta.`);
  const findings = new Findings();
  const table = await readFormat(candidates, definition, findings, task);
  refuseSums(definition, table, "exportar");
  const rows = allRows(table).filter(
    (row) => !options.period || (periodOfRow(row) ?? options.period) === options.period,
  );
  // Not even an override may drop rows: those that could not be split are in no table.
  const losesRows = findings.list().some(({ code }) => FINDING_KINDS.get(code)?.losesRows);
  if (findings.hasErrors && (!options.despiteErrors || losesRows))
    return { findings: findings.list(), rows: 0 };
  if (rows.length === 0)
    throw new UserError(
      `No hay filas de ${definition.name}${options.period ? ` en ${periodText(options.period)}` : ""} que exportar.`,
    );
  const file = await inSteps(
    fileOf(definition, family.filing, rows, options, findings),
    task,
    `Exportando ${definition.name}`,
  );
  return { findings: findings.list(), file, rows: rows.length };
}
