import type { Period } from "../core/calendar";
import { groupBy, keyOf } from "../core/grouping";
import { eachInSteps, inSteps, mapInSteps } from "../core/pausable";
import { uncancellable, type Task } from "../core/task";
import { FINDING_KINDS } from "../procedures/catalog";
import type { FieldValues, Contents } from "../sheets/template";
import { valueOrRaw } from "../tables/export/values";
import { Findings, type Finding } from "../tables/findings";
import { originOf } from "../tables/location";
import { PARAMETERS } from "../tables/parameters";
import { allRows, ownChecks, readRows } from "../tables/read/read-table";
import { countUnreadCells } from "../tables/read/unread-cells";
import { refuseSums } from "../tables/sums";
import {
  ORIGIN_HEADERS,
  type Row,
  type Source,
  type Table,
  type TableDefinition,
} from "../tables/table";
import { TOLERANCES } from "../tables/tolerances";
import { number } from "../tables/types/number";
import { text } from "../tables/types/text";
import { appendRows, checkRoom } from "./append";
import { periodOfRow } from "./export";
import { importParameters } from "./import-parameters";
import { loadNamed, sortAs, unclearText, type Sorted } from "./sorting";
import { candidatesOf, sheetsOf, type Candidate } from "./sources";
import type { Workbook } from "./workbook";

export interface Imported {
  readonly findings: readonly Finding[];
  /** What went in, by table. */
  readonly tables: readonly {
    readonly name: string;
    readonly files: number;
    readonly rows: number;
  }[];
  /** The months of the rows that went in, by table. */
  readonly months?: ReadonlyMap<string, ReadonlySet<Period>>;
  /** Files left out whole; the findings say why. */
  readonly refused: readonly string[];
}

const ORIGIN_FIELDS = {
  originFile: {
    header: ORIGIN_HEADERS.file,
    help: "Lo anota Importar.",
    type: text(300),
    required: false,
  },
  originLine: {
    header: ORIGIN_HEADERS.line,
    help: "Lo anota Importar.",
    type: number({ whole: true }),
    required: false,
  },
};

function spoilsFile({ code }: Finding): boolean {
  const kind = FINDING_KINDS.get(code);
  return (kind?.losesRows ?? kind?.spoilsFile) === true;
}

function isAboutFile({ code, severity }: Finding): boolean {
  return severity === "aviso" || FINDING_KINDS.get(code)?.aboutFile === true;
}

const COMPARING = "Buscando filas repetidas";

function originFor(row: Row): { file: string; line: number } {
  const { source } = row.layout;
  return originOf(row) ?? { file: source.file?.label ?? source.name, line: row.line };
}

function valuesOf(row: Row): FieldValues {
  const { file, line } = originFor(row);
  const values = Object.keys(row.layout.definition.fields).map(
    (key) => [key, valueOrRaw(row, key)] as const,
  );
  return { ...Object.fromEntries(values), originFile: file, originLine: line };
}

function monthsOf(rows: readonly FieldValues[]): Set<Period> {
  return new Set(rows.map(periodOfRow).filter((period) => period !== undefined));
}

function contentKey(row: Row): string {
  return keyOf(...Object.keys(row.layout.definition.fields).map((key) => valueOrRaw(row, key)));
}

/** A table's rows with their `contentKey`s. */
interface Keyed {
  readonly rows: readonly Row[];
  readonly keys: readonly string[];
}

function isSamePlace(inSheet: Row | undefined, inFile: Row | undefined): boolean {
  const [noted, own] = [inSheet && originOf(inSheet), inFile && originFor(inFile)];
  return noted !== undefined && noted.file === own?.file && noted.line === own.line;
}

/** How many of a file's first rows are the sheet's last ones, as when the pane closed halfway. */
function alreadyAdded(file: Keyed, sheet: Keyed): number {
  const start = sheet.keys.findLastIndex(
    (key, at) => key === file.keys[0] && isSamePlace(sheet.rows[at], file.rows[0]),
  );
  if (start < 0) return 0;
  const isSameRow = (row: Row, at: number): boolean =>
    sheet.keys[start + at] === file.keys[at] && isSamePlace(row, file.rows[at]);
  return sheet.rows.slice(start).every(isSameRow) ? sheet.rows.length - start : 0;
}

class Importer {
  readonly findings = new Findings();
  readonly refused: string[] = [];

  constructor(
    private readonly sheets: readonly Candidate[],
    private readonly task: Task,
  ) {}

  refuse(one: Sorted): void {
    const { name, file } = one.head;
    this.findings.add(
      file?.hasOtherTabs ? "TABLA_DESCONOCIDA" : "ARCHIVO_NO_RECONOCIDO",
      { sheet: name },
      unclearText(one),
    );
    this.refused.push(file?.label ?? name);
  }

  /** The rows of each file that is taken. */
  async read(definition: TableDefinition, files: readonly Source[]): Promise<(readonly Row[])[]> {
    const existing = await loadNamed(definition, this.sheets);
    const table = existing && (await readRows(definition, existing, new Findings(), this.task));
    if (table) refuseSums(definition, table, "agregarle filas");
    const known = new Set<string>();
    const sheet = await this.keyed(table ? allRows(table) : []);
    await this.remember(sheet, known);
    const taken: (readonly Row[])[] = [];
    for (const source of files) {
      const rows = await this.readFile(definition, source, sheet, known);
      if (rows.length > 0) taken.push(rows);
    }
    return taken;
  }

  private async keyed(rows: readonly Row[]): Promise<Keyed> {
    return { rows, keys: await mapInSteps(rows, this.task, COMPARING, contentKey) };
  }

  private remember({ keys }: Keyed, known: Set<string>): Promise<void> {
    return eachInSteps(keys, this.task, COMPARING, (key) => known.add(key));
  }

  /** The rows to add, which from then on are `known`. */
  private async readFile(
    definition: TableDefinition,
    source: Source,
    sheet: Keyed,
    known: Set<string>,
  ): Promise<readonly Row[]> {
    const own = new Findings();
    const table: Table = await readRows(definition.draft ?? definition, source, own, this.task);
    refuseSums(definition, table, "importar");
    checkRoom(definition.name, table.rows.length);
    await inSteps(ownChecks(table, own), this.task, `Revisando ${source.name}`);
    const file = await this.keyed(allRows(table));
    const { rows } = file;
    const isKnown = await mapInSteps(file.keys, this.task, COMPARING, (key) => known.has(key));
    const fresh = rows.filter((_, at) => !isKnown[at]);
    if (rows.length > 0 && fresh.length === 0)
      own.add(
        "ARCHIVO_REPETIDO",
        { sheet: source.name },
        `Todas sus filas ya están en ${definition.name}, y no se importó de nuevo.`,
      );
    if (rows.length === 0 && !own.hasErrors && !source.file?.hasOtherTabs)
      own.add("TABLA_VACIA", { sheet: source.name }, "El archivo no tiene filas.");
    const found = own.list();
    const spoiling = found.filter(spoilsFile);
    // Any other fault travels with its row, and validation reports it where it can be mended.
    this.findings.include([...spoiling, ...found.filter(isAboutFile)]);
    if (spoiling.length > 0) {
      this.refused.push(source.file?.label ?? source.name);
      return [];
    }
    countUnreadCells(table, this.findings);
    await this.remember(file, known);
    // Two downloads of a series overlap by nature; elsewhere a repeated row is for validation to show.
    return definition.fromDownload ? fresh : rows.slice(alreadyAdded(file, sheet));
  }
}

/** Adds each file's rows to its table's sheet, in the form that formulas can read and with their origin. */
export async function importSources(
  workbook: Workbook,
  sources: readonly Source[],
  task: Task,
  format?: TableDefinition,
): Promise<Imported> {
  const importer = new Importer(await sheetsOf(workbook, task), task);
  const sorted = sortAs(candidatesOf(sources), format).filter(
    ({ tables }) => !tables.includes(PARAMETERS) && !tables.includes(TOLERANCES),
  );
  const contents: (Contents & { files: number })[] = [];
  for (const [definition, files] of groupBy(sorted, ({ tables }) =>
    tables.length === 1 ? tables[0] : undefined,
  )) {
    if (!definition) {
      for (const file of files) importer.refuse(file);
      continue;
    }
    const taken = await importer.read(
      definition,
      files.map(({ head }) => head),
    );
    if (taken.length === 0) continue;
    contents.push({
      definition: { ...definition, fields: { ...definition.fields, ...ORIGIN_FIELDS } },
      rows: await mapInSteps(taken.flat(), task, `Importando ${definition.name}`, valuesOf),
      files: taken.length,
    });
  }
  const months = new Map(contents.map(({ definition, rows }) => [definition.name, monthsOf(rows)]));
  const hasBegun = await importParameters(workbook, candidatesOf(sources), importer.findings, task);
  await appendRows(workbook, contents, hasBegun ? uncancellable(task, "Importando") : task);
  const tables = contents.map(({ definition, rows, files }) => ({
    name: definition.name,
    rows: rows.length,
    files,
  }));
  return { findings: importer.findings.list(), tables, months, refused: importer.refused };
}
