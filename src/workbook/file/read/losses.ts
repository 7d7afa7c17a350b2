import type { XlsxFile } from "./xlsx-file";
import { findAll, isOn, type XmlNode } from "./xml-tree";

/** What a file may have that `SheetData` cannot hold, in the user's words and in listing order. */
const LOSSES = {
  macros: "macros",
  charts: "gráficos",
  images: "imágenes",
  shapes: "formas y controles",
  pivots: "tablas dinámicas",
  tables: "tablas de Excel (se conservan sus celdas)",
  comments: "comentarios",
  names: "nombres definidos",
  links: "vínculos a otros libros",
  connections: "conexiones de datos",
  hyperlinks: "hipervínculos",
  arrays: "fórmulas matriciales (se conservan sus valores)",
  conditional: "formatos condicionales",
  validations: "validaciones de datos que no son listas de un rango",
  criteria: "criterios de filtro",
  protection: "protección del libro o de sus hojas",
  hiddenSheets: "hojas ocultas (ahora se muestran)",
  hiddenLines: "filas o columnas ocultas (ahora se muestran)",
  groups: "grupos de filas o columnas",
  printing: "áreas de impresión y saltos de página",
  formats: "algunos formatos de celda (fuentes, subrayados, bordes, sangrías)",
  allButValues: "fórmulas, formatos y objetos (de un archivo .xls solo se leen los valores)",
} as const;

export type Loss = keyof typeof LOSSES;

const BY_PATH: readonly (readonly [Loss, RegExp])[] = [
  ["macros", /vbaproject|\/macrosheets\//],
  ["charts", /\/chartsheets\//],
  ["images", /\/media\//],
  ["shapes", /\/ctrlprops\/|\/activex\/|\/embeddings\/|\/slicers\//],
  ["pivots", /\/pivottables\//],
  ["tables", /\/tables\//],
  ["comments", /comments[^/]*(\/|\.xml)/],
  ["links", /\/externallinks\//],
  ["connections", /\/connections\.xml|\/querytables\//],
];

const BY_ELEMENT: readonly (readonly [Loss, string])[] = [
  ["conditional", "cfRule"],
  ["hyperlinks", "hyperlink"],
  ["criteria", "filterColumn"],
  ["printing", "brk"],
  ["charts", "sparkline"],
];

export class Losses {
  private readonly found = new Set<Loss>();

  add(loss: Loss): void {
    this.found.add(loss);
  }

  addWorkbook(file: XlsxFile, chartsRead: number): void {
    const has = (pattern: RegExp): boolean =>
      file.paths().some((path) => !path.endsWith("/") && pattern.test(path));
    for (const [loss, pattern] of BY_PATH) if (has(pattern)) this.add(loss);
    const charts = file.paths().filter((path) => /\/charts\/chart[^/]*\.xml$/.test(path)).length;
    if (charts > chartsRead) this.add("charts");
    // A drawing that holds no chart and no image holds shapes.
    if (has(/\/drawings\/[^/]+\.xml$/) && charts === 0 && !this.found.has("images"))
      this.add("shapes");
    for (const { attributes } of findAll(file.workbook, "definedName"))
      if (!attributes.name?.startsWith("_xl")) this.add("names");
    const locks = findAll(file.workbook, "workbookProtection");
    if (locks.some(({ attributes }) => isOn(attributes.lockStructure))) this.add("protection");
    if (file.sheets().some((sheet) => sheet.hidden)) this.add("hiddenSheets");
    if (file.strings.formatted) this.add("formats");
  }

  addSheet(layout: XmlNode): void {
    for (const [loss, name] of BY_ELEMENT) if (findAll(layout, name).length > 0) this.add(loss);
    if (findAll(layout, "sheetProtection").some(({ attributes }) => isOn(attributes.sheet)))
      this.add("protection");
    for (const { attributes } of findAll(layout, "col")) this.addLine(attributes);
  }

  /** For a row or a column. */
  addLine({ hidden, outlineLevel }: XmlNode["attributes"]): void {
    if (isOn(hidden)) this.add("hiddenLines");
    if (Number(outlineLevel) > 0) this.add("groups");
  }

  list(): string[] {
    return (Object.keys(LOSSES) as Loss[])
      .filter((loss) => this.found.has(loss))
      .map((loss) => LOSSES[loss]);
  }
}
