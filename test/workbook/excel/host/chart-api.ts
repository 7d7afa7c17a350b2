import { setters, type ApiObject } from "./api-object";
import { ApiError, Unmodelled } from "./failures";
import { bounding, type Chart, type Sheet } from "./model";
import type { RangeApi } from "./range-api";

let made = 0;

function seriesApi(series: Record<string, unknown>): ApiObject {
  const store = (name: string, value: unknown): void => void (series[name] = value);
  return setters(["Name"], store, {
    SetValues: (range: RangeApi) => store("Values", range.area),
    SetXAxisValues: (range: RangeApi) => store("Categories", range.area),
    Format: {
      Line: setters(["Color"], store),
      Fill: { SetSolidColor: (color: string) => store("Color", color) },
    },
  });
}

function chartApi(sheet: Sheet, chart: Chart): ApiObject {
  const store = (name: string, value: unknown): void => void (chart.settings[name] = value);
  return {
    Id: chart.id,
    Name: chart.id,
    Title: setters(["Text"], store),
    Legend: setters(["Position"], store),
    Axes: {
      ValueAxis: setters(["NumberFormat"], store),
      CategoryAxis: setters(["TickLabelPosition"], store),
    },
    Series: {
      Items: chart.series,
      GetItemAt: (index: number) => seriesApi(chart.series[index]!),
      Add: (Name: string) => seriesApi(chart.series[chart.series.push({ Name }) - 1]!),
    },
    SetPosition: (from: RangeApi, to: RangeApi) => store("Place", bounding(from.area, to.area)),
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
  };
}

export function chartsApi(sheet: Sheet): ApiObject {
  return {
    get Items() {
      return sheet.charts.map((chart) => chartApi(sheet, chart));
    },
    GetItem(id: string) {
      const chart = sheet.charts.find((each) => each.id === id);
      if (!chart) throw new ApiError("ItemNotFound");
      return chartApi(sheet, chart);
    },
    Add(type: string, { area }: RangeApi, seriesBy: string) {
      if (sheet.isProtected) throw new ApiError("AccessDenied");
      if ((seriesBy === "Columns" ? area.columns : area.rows) !== 1)
        throw new Unmodelled("A chart whose source has several series");
      const chart = { id: `Chart ${++made}`, type, series: [{ Values: area }], settings: {} };
      sheet.charts.push(chart);
      return chartApi(sheet, chart);
    },
  };
}
