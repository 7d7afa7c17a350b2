import type { DateSystem } from "../../formats/cells";
import type { SheetData } from "../../sheets/sheet-data";
import { CellWriter } from "./write/cell-writer";
import { addCharts } from "./write/chart-parts";
import { checkSheets } from "./write/check-sheets";
import { contentTypesXml, type Part, relationsXml } from "./write/package-xml";
import { SheetRows } from "./write/sheet-rows";
import { sheetXml } from "./write/sheet-xml";
import { StyleTable } from "./write/style-table";
import { metadataXml, workbookXml } from "./write/workbook-xml";
import { ZipWriter } from "./write/zip-writer";

export interface WriteOptions {
  /** The system that the sheets' date serials are already in. */
  readonly dateSystem?: DateSystem;
}

/** The same sheets always give the same bytes. What does not fit Excel throws a `UserError`. */
export function writeXlsx(sheets: readonly SheetData[], options: WriteOptions = {}): Uint8Array {
  checkSheets(sheets);
  const zip = new ZipWriter();
  const styles = new StyleTable();
  const cells = new CellWriter();
  const parts: Part[] = [];
  const add = (kind: string, path: string, xml: Iterable<string>): void => {
    parts.push({ kind, path });
    zip.add(`xl/${path}`, xml);
  };

  zip.add("_rels/.rels", [relationsXml([{ kind: "officeDocument", path: "xl/workbook.xml" }])]);
  zip.add("xl/workbook.xml", [workbookXml(sheets, options.dateSystem ?? 1900)]);
  sheets.forEach((sheet, index) => {
    const xml = sheetXml(sheet, new SheetRows(sheet, styles, cells), index === 0);
    add("worksheet", `worksheets/sheet${index + 1}.xml`, xml);
  });
  // These are only known once every cell has been written.
  add("styles", "styles.xml", [styles.xml()]);
  add("sharedStrings", "sharedStrings.xml", cells.sharedStringsXml());
  if (cells.usesDynamicArrays) add("sheetMetadata", "metadata.xml", [metadataXml()]);
  zip.add("xl/_rels/workbook.xml.rels", [relationsXml(parts)]);
  zip.add("[Content_Types].xml", [contentTypesXml([...parts, ...addCharts(zip, sheets)])]);
  return zip.finish();
}
