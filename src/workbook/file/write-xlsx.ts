import { atOnce } from "../../core/pausable";
import type { Task } from "../../core/task";
import type { SheetData } from "../../sheets/sheet-data";
import type { DateSystem } from "../../tables/cells";
import { CellWriter } from "./write/cell-writer";
import { addCharts } from "./write/chart-parts";
import { checkSheets } from "./write/check-sheets";
import { contentTypesXml, relationsXml, type Part } from "./write/package-xml";
import { SheetRows } from "./write/sheet-rows";
import { sheetXml } from "./write/sheet-xml";
import { StyleTable } from "./write/style-table";
import { metadataXml, workbookXml } from "./write/workbook-xml";
import { ZipWriter, type Compressor } from "./write/zip-writer";

interface WriteOptions {
  /** The system that the sheets' date serials are already in. */
  readonly dateSystem?: DateSystem;
  /** The index of the sheet that it opens on. */
  readonly activeSheet?: number;
}

/** What to tell the user at a pause, and how far that work has gone. */
type Step = Parameters<Task["step"]>;

/** The same sheets always give the same bytes. What does not fit Excel throws a `UserError`. */
export function writeXlsx(sheets: readonly SheetData[], options: WriteOptions = {}): Uint8Array {
  const zip = new ZipWriter();
  atOnce(addParts(zip, sheets, options));
  return zip.finish();
}

/** The bytes of `writeXlsx`, for a page that must stay responsive meanwhile. */
export async function writeXlsxInSteps(
  sheets: readonly SheetData[],
  task: Task,
  options: WriteOptions = {},
  compressor?: Compressor,
): Promise<Uint8Array> {
  const zip = new ZipWriter(compressor);
  for (const step of addParts(zip, sheets, options)) await task.step(...step);
  await zip.written();
  return zip.finish();
}

function* addParts(
  zip: ZipWriter,
  sheets: readonly SheetData[],
  { dateSystem = 1900, activeSheet = 0 }: WriteOptions,
): Generator<Step, void, void> {
  checkSheets(sheets);
  const styles = new StyleTable();
  const cells = new CellWriter();
  const parts: Part[] = [];
  const listed = (kind: string, path: string): string => {
    parts.push({ kind, path });
    return `xl/${path}`;
  };

  zip.add("_rels/.rels", relationsXml([{ kind: "officeDocument", path: "xl/workbook.xml" }]));
  zip.add("xl/workbook.xml", workbookXml(sheets, dateSystem, activeSheet));
  for (const [index, sheet] of sheets.entries()) {
    const path = listed("worksheet", `worksheets/sheet${index + 1}.xml`);
    const xml = sheetXml(sheet, new SheetRows(sheet, styles, cells), index === activeSheet);
    for (const rows of zip.addInSteps(path, xml))
      yield [`Guardando la hoja «${sheet.name}»`, Math.min(1, rows / sheet.cells.length)];
  }
  // These are only known once every cell has been written.
  zip.add(listed("styles", "styles.xml"), styles.xml());
  const strings = listed("sharedStrings", "sharedStrings.xml");
  for (const texts of zip.addInSteps(strings, cells.sharedStringsXml()))
    yield ["Guardando los textos", Math.min(1, texts / cells.sharedStrings)];
  if (cells.usesDynamicArrays) zip.add(listed("sheetMetadata", "metadata.xml"), metadataXml());
  zip.add("xl/_rels/workbook.xml.rels", relationsXml(parts));
  zip.add("[Content_Types].xml", contentTypesXml([...parts, ...addCharts(zip, sheets)]));
}
