import { UNATTENDED } from "../../src/core/task";
import { ticksOf } from "../../src/sheets/charts/scale";
import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { useOfficeJs } from "./excel/host/in-jsdom";
import { charted, LINE } from "./chart-samples";

describe("in the model of Excel", () => {
  const host = useOfficeJs();
  const write = (data) => new ExcelWorkbook().write([data], UNATTENDED);
  const charts = () => host().book.sheet("Datos").charts;

  test("a sheet has the charts of its last write, and no others", async () => {
    await write(charted("Datos", LINE));
    expect(charts()).toMatchObject([
      {
        type: "Line",
        settings: { Text: LINE.title, Place: LINE.place },
        series: LINE.series.map(({ name, values }) => ({
          Name: name,
          Values: values,
          Categories: LINE.categories,
        })),
      },
    ]);
    await write(charted("Datos", { ...LINE, kind: "column" }));
    expect(charts().map(({ type }) => type)).toEqual(["ColumnClustered"]);
    await write(charted("Datos"));
    expect(charts()).toEqual([]);
  });
});

test("the pane's scale encloses the values, also when they are all the same", () => {
  expect(ticksOf([-60_000, 0, 106_488], 0)).toEqual([
    -100_000, -50_000, 0, 50_000, 100_000, 150_000,
  ]);
  expect(ticksOf([5, 5], 0)).toEqual([5, 6]);
});
