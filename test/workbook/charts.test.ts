import { strFromU8, unzipSync } from "fflate";
import { UNATTENDED } from "../../src/formats/task";
import type { SheetChart } from "../../src/sheets/chart";
import { area } from "../../src/sheets/sheet-data";
import { ticksOf } from "../../src/taskpane/chart-scale";
import { ExcelWorkbook } from "../../src/workbook/excel/excel-workbook";
import { writeXlsx } from "../../src/workbook/file/write-xlsx";
import { useOfficeJs } from "../excel/host/in-jsdom";
import { sheet } from "../excel/support";
import { convert } from "../support/libreoffice";

const LINE: SheetChart = {
  kind: "line",
  title: "Precios & peajes",
  place: area(3, 0, 10, 4),
  categories: area(0, 0, 2),
  series: [
    { name: "Uno", values: area(0, 1, 2) },
    { name: "Dos", values: area(0, 2, 2) },
  ],
  numberFormat: "0.00",
};
const CELLS = [
  ["mayo", 1, 3],
  ["junio", 2, -4],
];
const charted = (name: string, ...charts: SheetChart[]) => sheet(name, CELLS, { charts });

test("LibreOffice finds each chart of a file, with its ranges", async () => {
  const sheets = [
    charted("Nada"),
    charted("Año 1", LINE, { ...LINE, kind: "column", place: area(15, 0, 10, 4) }),
  ];
  const parts = unzipSync(await convert(writeXlsx(sheets), "xlsx"));
  const [line, column] = [1, 2].map((number) => strFromU8(parts[`xl/charts/chart${number}.xml`]));
  expect(line).toMatch(
    /Precios &amp; peajes.*<c:lineChart>.*Año 1&apos;!\$B\$1:\$B\$2.*\$C\$1:\$C\$2/s,
  );
  expect(column).toMatch(/<c:barDir val="col"\/>.*\$A\$1:\$A\$2/s);
});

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
