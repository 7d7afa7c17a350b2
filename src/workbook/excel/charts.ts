import { seriesColor, type SheetChart } from "../../sheets/chart";
import { area } from "../../sheets/sheet-data";
import { rangeOf } from "./sheets";

function addChart(sheet: Excel.Worksheet, data: SheetChart): void {
  const { kind, title, place, categories, series, numberFormat } = data;
  const [first] = series;
  if (!first) return;
  // A chart is born with a series for its source: one row or column of numbers gives just one.
  const chart = sheet.charts.add(
    kind === "line" ? "Line" : "ColumnClustered",
    rangeOf(sheet, first.values),
    first.values.columns === 1 ? "Columns" : "Rows",
  );
  series.forEach(({ name, values }, index) => {
    const drawn = index === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    drawn.name = name;
    drawn.setValues(rangeOf(sheet, values));
    drawn.setXAxisValues(rangeOf(sheet, categories));
    if (kind === "line") drawn.format.line.color = seriesColor(index);
    else drawn.format.fill.setSolidColor(seriesColor(index));
  });
  chart.title.text = title;
  chart.legend.position = "Bottom";
  chart.axes.valueAxis.numberFormat = numberFormat;
  chart.axes.categoryAxis.tickLabelPosition = "Low";
  chart.setPosition(
    rangeOf(sheet, area(place.row, place.column)),
    rangeOf(sheet, area(place.row + place.rows - 1, place.column + place.columns - 1)),
  );
}

/**
 * Clearing a sheet's cells leaves its charts, which would go on plotting whatever took their place.
 * It can be tried again after a failure.
 */
export async function replaceCharts(
  context: Excel.RequestContext,
  wanted: readonly { readonly sheet: Excel.Worksheet; readonly charts: readonly SheetChart[] }[],
): Promise<void> {
  for (const { sheet } of wanted) sheet.charts.load("items/id,items/name");
  await context.sync();
  for (const { sheet, charts } of wanted) {
    for (const chart of sheet.charts.items) chart.delete();
    for (const chart of charts) addChart(sheet, chart);
  }
}
