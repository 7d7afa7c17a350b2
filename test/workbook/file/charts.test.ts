import { readXlsx } from "../../../src/workbook/file/read-xlsx";
import { writeXlsx } from "../../../src/workbook/file/write-xlsx";
import { charted, LINE } from "../chart-samples";
import { part, withParts } from "./samples";

const COLUMNS = { ...LINE, kind: "column" } as const;
const PATH = "xl/charts/chart1.xml";

test("the charts that Liquida writes are read back", async () => {
  const written = [charted("Datos", LINE, COLUMNS), charted("Gráfico d'año", COLUMNS)];
  const { sheets, dropped } = await readXlsx(writeXlsx(written));
  expect(sheets.map(({ charts }) => charts)).toEqual([[LINE, COLUMNS], [COLUMNS]]);
  expect(dropped).toEqual([]);
});

test.each([
  ["is stacked", '"clustered"', '"stacked"'],
  ["is a pie", "barChart", "pieChart"],
  ["draws another sheet", "Datos!", "Otros!"],
  ["has a trend line", "<c:cat>", "<c:trendline/><c:cat>"],
  ["is damaged", "</c:plotArea>", ""],
])("one that %s is reported as lost", async (_, from, to) => {
  const bytes = writeXlsx([charted("Datos", COLUMNS, LINE)]);
  const changed = withParts(bytes, { [PATH]: part(bytes, PATH).replaceAll(from, to) });
  const { sheets, dropped } = await readXlsx(changed);
  expect([sheets[0]?.charts, dropped]).toEqual([[LINE], ["gráficos"]]);
});
