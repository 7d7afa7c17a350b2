// What `Workbook` can write but not read back, so it is asked of Excel directly.
import {
  expectThat,
  scratchSheet,
  TOP,
  type Bench,
  type Check,
} from "../../../actions/self-test/check";
import { sheetPrefix } from "../../../sheets/address";
import { area, MAX_ROWS, type SheetData } from "../../../sheets/sheet-data";
import { widthInPoints } from "../layout";
import { runPatiently } from "../run";
import { rangeOf } from "../sheets";

const WIDTH = 30;
const NUMBER_FORMAT = "0.0000";

function laidOut({ first, second }: Bench): SheetData {
  const rows = [["Título"], ["Nivel", "Peaje", "Cargo"], ["MT", 1, 2], ["AT", 3, 4]];
  const series = [1, 2].map((column) => ({
    name: `Serie ${column}`,
    values: area(TOP + 2, column, 2),
  }));
  const plotted = { categories: area(TOP + 2, 0, 2), series, numberFormat: "0" };
  return scratchSheet(first, rows, {
    columns: [{ width: WIDTH }, { width: 12, numberFormat: NUMBER_FORMAT }],
    styles: [{ area: area(TOP, 0), style: { bold: true } }],
    merges: [area(TOP, 0, 1, 2)],
    frozen: { rows: TOP + 2, columns: 0 },
    filter: area(TOP + 1, 0, 3, 3),
    dropDowns: [{ area: area(TOP + 2, 0, 100), source: `${sheetPrefix(second)}$A$5:$A$6` }],
    charts: [{ kind: "column", title: "Prueba", place: area(TOP, 4, 10, 5), ...plotted }],
    print: { landscape: true, titleRows: 0 },
  });
}

type Inspection = (sheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<string | void>;

/** Looks at a new sheet and again once it is replaced, since the two get there by different ways. */
function lookCheck(name: string, inspect: Inspection): Check {
  const look = ({ first }: Bench): Promise<string | void> =>
    runPatiently((context) => inspect(context.workbook.worksheets.getItem(first), context));
  return {
    name,
    async run(bench) {
      await bench.write(laidOut(bench), scratchSheet(bench.second, [["MT"], ["AT"]]));
      await look(bench);
      await bench.write(laidOut(bench));
      return look(bench);
    },
  };
}

const formats = lookCheck("Formatos y celdas combinadas", async (sheet, context) => {
  const font = rangeOf(sheet, area(TOP, 0)).format.font.load("bold");
  const merged = rangeOf(sheet, area(TOP, 0, 1, 2))
    .getMergedAreasOrNullObject()
    .load("areaCount")
    .untrack();
  const near = rangeOf(sheet, area(TOP + 1_000, 1)).load("numberFormat");
  const last = rangeOf(sheet, area(MAX_ROWS - 1, 1)).load("numberFormat");
  await context.sync();
  expectThat(font.bold, "Se perdió la negrita.");
  expectThat(!merged.isNullObject, "Las celdas no quedaron combinadas.");
  expectThat(near.numberFormat[0]?.[0] === NUMBER_FORMAT, "La columna perdió su formato.");
  const isWhole = last.numberFormat[0]?.[0] === NUMBER_FORMAT;
  return isWhole ? undefined : "El formato no llega al final de la columna.";
});

const dropDowns = lookCheck("Listas desplegables", async (sheet, context) => {
  const validation = rangeOf(sheet, area(TOP + 50, 0)).dataValidation.load("rule");
  await context.sync();
  const source = validation.rule.list?.source;
  expectThat(typeof source === "string" && source.endsWith("!$A$5:$A$6"), "Se perdió la lista.");
});

const layout = lookCheck("Anchos, paneles y botones de filtro", async (sheet, context) => {
  const format = rangeOf(sheet, area(0, 0)).format.load("columnWidth");
  const frozen = sheet.freezePanes.getLocationOrNullObject().load("rowCount").untrack();
  const filter = sheet.autoFilter.getRangeOrNullObject().load("rowIndex").untrack();
  await context.sync();
  // Excel rounds a width to whole pixels.
  const isNear = Math.abs(format.columnWidth / widthInPoints(WIDTH) - 1) < 0.05;
  expectThat(isNear, `La columna mide ${format.columnWidth} puntos y no ${widthInPoints(WIDTH)}.`);
  expectThat(!frozen.isNullObject && frozen.rowCount === TOP + 2, "No se inmovilizaron las filas.");
  expectThat(!filter.isNullObject && filter.rowIndex === TOP + 1, "Faltan los botones de filtro.");
});

const printing = lookCheck("Impresión a una página de ancho", async (sheet, context) => {
  const page = sheet.pageLayout.load(["orientation", "zoom"]);
  await context.sync();
  expectThat(page.orientation === "Landscape", "La página no quedó horizontal.");
  expectThat(page.zoom.horizontalFitToPages === 1, "No se ajustó al ancho de la página.");
});

const charts = lookCheck("Gráficos", async (sheet, context) => {
  const drawn = sheet.charts.load("items/id");
  await context.sync();
  expectThat(drawn.items.length === 1, `Hay ${drawn.items.length} gráficos en lugar de uno.`);
  const series = drawn.items[0]?.series.load("items/name");
  await context.sync();
  const names = series?.items.map(({ name }) => name).join(", ");
  expectThat(names === "Serie 1, Serie 2", `El gráfico tiene otras series: ${names ?? ""}.`);
});

export const LOOK_CHECKS: readonly Check[] = [formats, dropDowns, layout, printing, charts];
