import { Cancelled, UNATTENDED } from "../../../src/core/task";
import { ExcelWorkbook } from "../../../src/workbook/excel/excel-workbook";
import { metadataOf } from "../../../src/functions/metadata";
import { FUNCTIONS } from "../../../src/functions/catalog";
import { catalogRuntime } from "./host/catalog-runtime";
import { useOfficeJs } from "./host/in-jsdom";
import { onEachStep, refusal, sheet } from "./support";

const host = useOfficeJs();
const workbook = new ExcelWorkbook({ limit: 1_000, pending: 50, poll: 5 });
const read = (name: string) => workbook.read(name, UNATTENDED);

async function writeCustomCall(answer: Promise<number>): Promise<void> {
  host().calculator.custom = {
    metadata: metadataOf(FUNCTIONS),
    invoke: async () => [await answer],
  };
  const cells = [[{ formula: "=LIQ.TASA_MENSUAL(0.12)" }, { formula: "=A1*2" }]];
  await workbook.write([sheet("Datos", cells)], UNATTENDED);
}

test("an error differs from text that spells it, and a blank from empty text", async () => {
  const cells = [[{ error: "#N/A" }, "#N/A", null, { formula: '=""' }]];
  await workbook.write([sheet("Datos", cells)], UNATTENDED);
  expect(await read("Datos")).toEqual([[{ error: "#N/A" }, "#N/A", null, ""]]);
});

test("the 1904 date system is detected", async () => {
  host().book.dateSystem = 1904;
  expect(await workbook.dateSystem()).toBe(1904);
});

test("a stray cell in the far corner is reported instead of read for hours", async () => {
  host().book.sheet("Hoja1").set(1_048_575, 16_383, "x");
  expect(await refusal(read("Hoja1"))).toContain("XFD1048576");
});

test("selecting a cell shows its hidden sheet", async () => {
  host().book.add("Oculta").visibility = "Hidden";
  await workbook.select({ sheet: "Oculta", row: 3, column: 1 });
  expect(await workbook.activeCell()).toMatchObject({ sheet: "Oculta", row: 3, column: 1 });
});

describe("calculation", () => {
  test("is waited for", async () => {
    host().book.calculationStates = ["Calculating", "Calculating", "Pending", "Calculating"];
    await read("Hoja1");
    expect(host().book.calculationStates).toEqual([]);
  });

  test("that stays pending does not block the read", async () => {
    host().book.calculationStates = Array<string>(10_000).fill("Pending");
    expect(await read("Hoja1")).toEqual([]);
  });

  test("that never ends is reported", async () => {
    host().book.calculationStates = Array<string>(10_000).fill("Calculating");
    expect(await refusal(read("Hoja1"))).toContain("no termina de calcular");
  });

  test("in manual mode gives fresh results", async () => {
    host().book.calculationMode = "Manual";
    await workbook.write([sheet("Datos", [[1, { formula: "=A1*2" }]])], UNATTENDED);
    await read("Datos");
    await workbook.edit("Datos", [{ row: 0, column: 0, cell: 5 }], UNATTENDED);
    expect(await read("Datos")).toEqual([[5, 10]]);
  });

  test("of a busy custom function is waited for", async () => {
    await writeCustomCall(new Promise((resolve) => setTimeout(resolve, 300, 4)));
    expect(await read("Datos")).toEqual([[4, 8]]);
  });

  test.each([
    ["whole", () => read("Datos")],
    ["as a head", async () => (await workbook.heads(["Datos"], UNATTENDED, 30))[0]],
  ])("that spills after the sheet was measured is read %s", async (_, readIt) => {
    host().calculator.custom = catalogRuntime();
    const formula = '=LIQ.TRANSFERENCIAS({"A","B","C"},{-5,3,2})';
    await workbook.write([sheet("Datos", [[{ formula }]])], UNATTENDED);
    expect((await readIt()).flat()).toEqual(expect.arrayContaining(["B", "C", 3, 2]));
  });

  test("of a function that stays busy is reported, and can be cancelled before that", async () => {
    await writeCustomCall(new Promise(() => undefined));
    expect(await refusal(read("Datos"))).toContain("Fórmulas de Excel");
    const task = onEachStep((message) => {
      if (message.startsWith("Esperando")) throw new Cancelled();
    });
    await expect(workbook.read("Datos", task)).rejects.toBeInstanceOf(Cancelled);
  });
});

test("hidden rows and columns are found among the others, with each cell's format", async () => {
  const styles = [
    { area: { row: 2, column: 1, rows: 1, columns: 1 }, style: { numberFormat: ";;;" } },
  ];
  await workbook.write([sheet("Datos", Array(11).fill([1, 2, 3]), { styles })], UNATTENDED);
  const { settings } = host().book.sheets.find(({ name }) => name === "Datos");
  settings.set("RowHidden", [3, 4, 10]).set("ColumnHidden", [1]);
  const looks = await workbook.looks("Datos", UNATTENDED);
  expect(looks).toMatchObject({ hiddenRows: [3, 4, 10], hiddenColumns: [1] });
  expect([1, 2].map((row) => looks.formats[row][1])).toEqual(["General", ";;;"]);
});

test("a hidden sheet is told from those in view", async () => {
  await workbook.write([sheet("Datos", [[1]]), sheet("Otra", [[2]])], UNATTENDED);
  await Excel.run(async (context) => {
    context.workbook.worksheets.getItem("Otra").visibility = "Hidden";
    await context.sync();
  });
  expect(await workbook.hiddenSheets()).toEqual(["Otra"]);
});
