import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { area, type Cell, MAX_ROWS, type SheetData } from "../../../src/sheets/sheet-data";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

export function sheet(name: string, cells: Cell[][], rest: Partial<SheetData> = {}): SheetData {
  return { name, cells, columns: [], styles: [], ...rest };
}

/** Uses every field of `SheetData`. */
export const STYLED: SheetData = {
  name: "Liquidación 2019",
  cells: [
    ["Liquidación anual de ingresos"],
    ["Titular", "Nivel", "Fecha de vigencia", "Importe (S/)"],
    ["007", "MT", 43132, 1234567.891],
    ["=1+1", "AT", 43160, -20.5],
    ["Total", null, null, { formula: "=SUM(D3:D4)", value: 1234547.391 }],
  ],
  columns: [
    { width: 24, numberFormat: "@" },
    { width: 8.5 },
    { width: 12, numberFormat: "dd/mm/yyyy" },
    { width: 18, numberFormat: '"S/ "#,##0.00' },
  ],
  styles: [
    { area: area(0, 0, 1, 4), style: { bold: true, fontSize: 14, align: "center" } },
    {
      area: area(1, 0, 1, 4),
      style: { color: "#FFFFFF", fill: "#1F3864", wrap: true, verticalAlign: "center" },
    },
    { area: area(2, 0, 2, 4), style: { borderTop: "#FF0000", borderBottom: "#999999" } },
    { area: area(4, 0, 1, 4), style: { italic: true, fill: "#DDEBF7" } },
  ],
  rowHeights: { 1: 32 },
  merges: [area(0, 0, 1, 4)],
  frozen: { rows: 2, columns: 1 },
  dropDowns: [{ area: area(2, 1, MAX_ROWS - 2, 1), source: "Listas!$A$1:$A$2" }],
  filter: area(1, 0, 3, 4),
  tabColor: "#1F3864",
  hideGridlines: true,
  print: { landscape: true, titleRows: 2 },
};

export const LISTS = sheet("Listas", [["AT"], ["MT"]]);

export function part(bytes: Uint8Array, path: string): string {
  const data = unzipSync(bytes)[path];
  if (!data) throw new Error(`No part ${path}`);
  return strFromU8(data);
}

export function withParts(
  bytes: Uint8Array,
  parts: Record<string, string | Uint8Array>,
): Uint8Array {
  const files = unzipSync(bytes);
  for (const [path, data] of Object.entries(parts))
    files[path] = typeof data === "string" ? strToU8(data) : data;
  return zipSync(files, { level: 1 });
}

/** A workbook whose only sheet holds this XML, as another program might have written it. */
export function withSheetXml(
  xml: string,
  parts: Record<string, string | Uint8Array> = {},
): Uint8Array {
  const worksheet = `<worksheet xmlns="${MAIN}">${xml}</worksheet>`;
  return withParts(writeXlsx([sheet("Datos", [])]), {
    "xl/worksheets/sheet1.xml": worksheet,
    ...parts,
  });
}

export function withRow(
  cells: string,
  parts: Record<string, string | Uint8Array> = {},
): Uint8Array {
  return withSheetXml(`<sheetData><row r="1">${cells}</row></sheetData>`, parts);
}
