import type { SheetData } from "../../../sheets/sheet-data";
import { chartXml, drawingXml } from "./chart-xml";
import { relationsXml, type Part } from "./package-xml";
import type { ZipWriter } from "./zip-writer";

/** Writes each sheet's drawing and charts, and gives the parts that need a content type. */
export function addCharts(zip: ZipWriter, sheets: readonly SheetData[]): Part[] {
  const link = (from: string, parts: readonly Part[]): void =>
    zip.add(
      `xl/${from.replace("/", "/_rels/")}.rels`,
      relationsXml(parts.map(({ kind, path }) => ({ kind, path: `../${path}` }))),
    );
  let count = 0;
  return sheets.flatMap((sheet, index) => {
    if (!sheet.charts?.length) return [];
    const charts = sheet.charts.map((chart) => {
      const path = `charts/chart${++count}.xml`;
      zip.add(`xl/${path}`, chartXml(sheet, chart));
      return { kind: "chart", path };
    });
    const drawing = { kind: "drawing", path: `drawings/drawing${index + 1}.xml` };
    zip.add(`xl/${drawing.path}`, drawingXml(sheet.charts));
    link(drawing.path, charts);
    link(`worksheets/sheet${index + 1}.xml`, [drawing]);
    return [drawing, ...charts];
  });
}
